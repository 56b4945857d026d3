package org.sparksda.simulate;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.sparksda.simulation.Score;

/**
 * The layout of a file of saved work: a header and then batches of results, each in a frame of its
 * length, its checksum and its bytes. So a file that a kill cut short is good up to its last whole
 * frame. Frames and the header never change their layout, so any version can say what it has found.
 */
final class WorkFormat {
  /**
   * The revision of the numbers. Work of any version with this revision resumes, so it is raised
   * only when a batch's layout, or the scores that a key stands for, change.
   */
  static final int REVISION = 1;

  private static final int FRAMING = 2 * Integer.BYTES;

  /** What all of a file's work has in common. */
  record Header(int revision, String version, long seed) {}

  /** Writes one frame's contents. */
  @FunctionalInterface
  private interface Contents {
    void writeTo(DataOutput out) throws IOException;
  }

  private WorkFormat() {}

  static void write(DataOutput file, Header header) throws IOException {
    writeFrame(
        file,
        out -> {
          out.writeInt(header.revision);
          out.writeUTF(header.version);
          out.writeLong(header.seed);
        });
  }

  static void write(DataOutput file, ResultBatch batch) throws IOException {
    writeFrame(file, out -> writeBatch(out, batch));
  }

  /** The next frame's contents, unless the bytes that are left hold no whole and sound one. */
  static Optional<DataInput> frame(DataInput file, long bytesLeft) throws IOException {
    if (bytesLeft < FRAMING) {
      return Optional.empty();
    }
    int length = file.readInt();
    int checksum = file.readInt();
    if (length <= 0 || length > bytesLeft - FRAMING) {
      return Optional.empty();
    }
    byte[] bytes = new byte[length];
    file.readFully(bytes);
    return checksum == checksum(bytes)
        ? Optional.of(new DataInputStream(new ByteArrayInputStream(bytes)))
        : Optional.empty();
  }

  static Header header(DataInput frame) throws IOException {
    return new Header(frame.readInt(), frame.readUTF(), frame.readLong());
  }

  static ResultBatch batch(DataInput frame) throws IOException {
    ResultBatch batch = ResultBatch.empty(frame.readUTF());
    for (int keysLeft = frame.readInt(); keysLeft > 0; keysLeft--) {
      ResultBatch.Key key = new ResultBatch.Key(frame.readUTF(), frame.readDouble());
      for (int left = frame.readInt(); left > 0; left--) {
        int replication = frame.readInt();
        if (replication < 0 || replication > Experiment.MOST_REPLICATIONS) {
          throw new StreamCorruptedException("no study has the replication " + replication);
        }
        Score score =
            frame.readBoolean()
                ? new Score(frame.readInt(), frame.readInt(), frame.readInt())
                : null;
        batch.add(
            key, new ReplicationResult(replication, score, frame.readFloat(), frame.readUTF()));
      }
    }
    return batch;
  }

  private static void writeBatch(DataOutput out, ResultBatch batch) throws IOException {
    out.writeUTF(batch.scenario());
    out.writeInt(batch.results().size());
    for (Map.Entry<ResultBatch.Key, List<ReplicationResult>> entry : batch.results().entrySet()) {
      out.writeUTF(entry.getKey().method());
      out.writeDouble(entry.getKey().alpha());
      out.writeInt(entry.getValue().size());
      for (ReplicationResult result : entry.getValue()) {
        Score score = result.score();
        out.writeInt(result.replication());
        out.writeBoolean(score != null);
        if (score != null) {
          out.writeInt(score.discoveries());
          out.writeInt(score.falseDiscoveries());
          out.writeInt(score.signals());
        }
        out.writeFloat((float) result.seconds());
        out.writeUTF(result.message());
      }
    }
  }

  private static void writeFrame(DataOutput file, Contents contents) throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    contents.writeTo(new DataOutputStream(buffer));
    byte[] bytes = buffer.toByteArray();
    file.writeInt(bytes.length);
    file.writeInt(checksum(bytes));
    file.write(bytes);
  }

  private static int checksum(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }
}

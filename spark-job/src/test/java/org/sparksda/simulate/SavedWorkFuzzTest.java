package org.sparksda.simulate;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.sparksda.fuzz.Fuzzing;
import org.sparksda.fuzz.Mutation;
import org.sparksda.io.HadoopPaths;
import org.sparksda.simulation.Score;

/** Holds the reader of a study's saved work to the rule of {@link Fuzzing}. */
class SavedWorkFuzzTest {
  private static final WorkFormat.Header HEADER = new WorkFormat.Header(1, "1", 1);
  private static final String NAME = "work/work-1-00000000-0000-0000-0000-000000000000.bin";
  private static final Configuration HADOOP = new Configuration();

  /** {@code resealed} gives the mutated batch a right checksum, so that it reaches the parser. */
  @Property
  @AddLifecycleHook(Fuzzing.class)
  void savedWork(@ForAll("mutations") List<Mutation> mutations, @ForAll boolean resealed)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    WorkFormat.write(new DataOutputStream(file), HEADER);
    byte[] frame = batchFrame();
    file.writeBytes(resealed ? resealed(frame, mutations) : Fuzzing.mutated(frame, mutations));
    Path folder = new Path(Fuzzing.write(NAME, file.toByteArray()).getParent().toUri());
    Fuzzing.check(
        new SavedWork(HadoopPaths.fileSystem(folder, HADOOP), folder, "work", HEADER)::load);
  }

  @Provide
  Arbitrary<List<Mutation>> mutations() {
    return Mutation.ofBinary();
  }

  private static byte[] batchFrame() throws IOException {
    ResultBatch batch = ResultBatch.empty("n=90");
    batch.add(
        new ResultBatch.Key("bh", 0.1), new ReplicationResult(1, new Score(5, 1, 9), 0.5, ""));
    batch.add(new ResultBatch.Key("rsda", 0.1), new ReplicationResult(2, null, 0.5, "failed"));
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    WorkFormat.write(new DataOutputStream(frame), batch);
    return frame.toByteArray();
  }

  private static byte[] resealed(byte[] frame, List<Mutation> mutations) {
    byte[] contents =
        Fuzzing.mutated(Arrays.copyOfRange(frame, 2 * Integer.BYTES, frame.length), mutations);
    CRC32 checksum = new CRC32();
    checksum.update(contents);
    return ByteBuffer.allocate(frame.length)
        .putInt(contents.length)
        .putInt((int) checksum.getValue())
        .put(contents)
        .array();
  }
}

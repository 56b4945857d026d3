package org.sparksda.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/** Opens the one file that a zip archive holds. */
final class ZipArchive {
  static final String SIGNATURE = "PK\003\004";
  private static final String PART_OF_EVERY_WORKBOOK = "[Content_Types].xml";
  private static final int BYTES_IN_THE_INDEX = 4 << 20;

  /** Folders, and what macOS and Windows add unasked. */
  private static final Pattern NOT_A_TABLE =
      Pattern.compile("(?is).*/|__MACOSX/.*|(.*/)?(\\.[^/]*|thumbs\\.db|desktop\\.ini)");

  /** Those whose memory does not depend on what the archive declares. */
  private static final Set<Integer> METHODS =
      Set.of(
          ZipMethod.STORED.getCode(),
          ZipMethod.DEFLATED.getCode(),
          ZipMethod.ENHANCED_DEFLATED.getCode(),
          ZipMethod.BZIP2.getCode());

  private ZipArchive() {}

  /** The bytes of its one file; or those of the archive itself, if that is an .xlsx workbook. */
  static InputStream content(StoredFile file, FSDataInputStream stored) throws IOException {
    try {
      HadoopChannel channel = new HadoopChannel(file, stored);
      ZipFile zip =
          ZipFile.builder().setSeekableByteChannel(channel).setIgnoreLocalFileHeader(true).get();
      channel.indexRead = true;
      if (zip.getEntry(PART_OF_EVERY_WORKBOOK) != null) {
        stored.seek(0);
        return stored;
      }
      ZipArchiveEntry entry = onlyFile(file.name(), zip);
      ExpansionLimit.check(file, entry.getSize());
      return new ExpansionLimit(file, verified(zip, entry));
    } catch (IOException | RuntimeException e) {
      throw InputFile.damaged(file.name(), "a zip archive or an .xlsx workbook", e);
    }
  }

  private static ZipArchiveEntry onlyFile(String name, ZipFile zip) {
    List<ZipArchiveEntry> files =
        Collections.list(zip.getEntries()).stream()
            .filter(entry -> !NOT_A_TABLE.matcher(entry.getName()).matches())
            .toList();
    if (files.size() != 1) {
      List<String> names = files.stream().map(ZipArchiveEntry::getName).toList();
      throw InputException.of(
          "%s is a zip archive of %s%s, and not of one table. Unpack it and give the table, or if it"
              + " is a spreadsheet, save it as .xlsx.",
          name,
          Notes.count(files.size(), "file"),
          names.isEmpty() ? "" : " (" + Notes.some(names) + ")");
    }
    ZipArchiveEntry entry = files.get(0);
    if (entry.getGeneralPurposeBit().usesEncryption() || !METHODS.contains(entry.getMethod())) {
      throw InputException.of(
          "%s is a zip archive with a password, or with an unusual compression. Unpack it.", name);
    }
    return entry;
  }

  /** The library does not compare an entry with its checksum. */
  private static InputStream verified(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
    return new ProxyInputStream(checked) {
      @Override
      protected void afterRead(int count) throws IOException {
        if (count < 0 && checked.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("its content does not match its checksum");
        }
      }

      @Override
      public void close() throws IOException {
        try (zip) {
          super.close();
        }
      }
    };
  }

  /** A file at a Hadoop URI, as the zip library reads one. It limits the size of the index. */
  private static final class HadoopChannel implements SeekableByteChannel {
    private final StoredFile file;
    private final FSDataInputStream in;
    private long bytesRead;
    private boolean indexRead;
    private boolean open = true;

    HadoopChannel(StoredFile file, FSDataInputStream in) {
      this.file = file;
      this.in = in;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
      byte[] bytes = in.readNBytes(into.remaining());
      bytesRead += bytes.length;
      if (!indexRead) {
        InputLimits.checkCount(file.name(), bytesRead, BYTES_IN_THE_INDEX, "bytes in its index");
      }
      int count = bytes.length == 0 && into.hasRemaining() ? -1 : bytes.length;
      into.put(bytes);
      return count;
    }

    @Override
    public long position() throws IOException {
      return in.getPos();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
      in.seek(position);
      return this;
    }

    @Override
    public long size() {
      return file.length();
    }

    @Override
    public int write(ByteBuffer bytes) {
      throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public void close() throws IOException {
      open = false;
      in.close();
    }
  }
}

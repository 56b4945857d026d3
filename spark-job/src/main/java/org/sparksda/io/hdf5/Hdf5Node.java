package org.sparksda.io.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/** A group or a dataset of an open HDF5 file. */
public final class Hdf5Node {
  private final Hdf5Storage storage;
  private final Node node;
  private final String path;

  Hdf5Node(Hdf5Storage storage, Node node, String path) {
    this.storage = storage;
    this.node = node;
    this.path = path;
  }

  /** From the root, as in {@code raw/X}. */
  public String path() {
    return path;
  }

  public boolean isGroup() {
    return node instanceof Group;
  }

  /** A group's members, in alphabetical order. A dataset has none. */
  public List<String> memberNames() {
    return node instanceof Group group
        ? group.getChildren().keySet().stream().sorted().toList()
        : List.of();
  }

  public boolean has(String relativePath) {
    return find(relativePath) != null;
  }

  /** The node at a path below this one, which must exist. */
  public Hdf5Node get(String relativePath) {
    Hdf5Node found = find(relativePath);
    if (found == null) {
      throw storage.malformed(pathOf(relativePath), "is missing");
    }
    return found;
  }

  /** The node at a path below this one, or null. A link is refused: it may lead to other files. */
  public @Nullable Hdf5Node find(String relativePath) {
    Node found = node;
    for (String name : relativePath.split("/", -1)) {
      found = found instanceof Group group ? group.getChild(name) : null;
      if (found == null) {
        return null;
      }
      if (found.isLink()) {
        throw InputException.of(
            "%s: %s is a link, and links are not followed. Write the file with the data in it.",
            storage.fileName(), Notes.shown(pathOf(relativePath)));
      }
    }
    return new Hdf5Node(storage, found, pathOf(relativePath));
  }

  /** This dataset's values. */
  public Hdf5Array array() {
    if (!(node instanceof DatasetBase dataset)) {
      throw malformed("is not an array");
    }
    return new Hdf5Array(
        storage,
        path,
        dataset.getDimensionsAsLong(),
        dataset.getDataType(),
        () -> ArrayBlocks.of(storage, path, dataset));
  }

  /** An attribute's values as texts; none if there is no such attribute. */
  public List<String> attribute(String name) {
    Attribute attribute = node.getAttribute(name);
    if (attribute == null || attribute.isEmpty()) {
      return List.of();
    }
    long length = attribute.getSize();
    ArrayBlocks whole = new ArrayBlocks(length, 1, (row, column) -> attribute.getBuffer());
    return new Hdf5Array(
            storage, pathOf(name), new long[] {length}, attribute.getDataType(), () -> whole)
        .texts();
  }

  /** The refusal for a node that is not as its format requires. */
  public InputException malformed(String problem) {
    return storage.malformed(path, problem);
  }

  private String pathOf(String relativePath) {
    return path.isEmpty() ? relativePath : path + "/" + relativePath;
  }
}

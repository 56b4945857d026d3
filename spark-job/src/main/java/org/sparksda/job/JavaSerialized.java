package org.sparksda.job;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * Wraps whatever is broadcast or returned from a task. Kryo cannot rebuild records, lambdas or
 * immutable lists, so under either of Spark's serializers the contents travel as Java streams them.
 */
@DefaultSerializer(JavaSerializer.class)
public final class JavaSerialized<T> implements Serializable {
  private final T contents;

  public JavaSerialized(T contents) {
    this.contents = contents;
  }

  public T contents() {
    return contents;
  }
}

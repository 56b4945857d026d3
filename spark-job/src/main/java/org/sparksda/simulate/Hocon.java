package org.sparksda.simulate;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import java.io.File;
import java.net.URL;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/** Parses HOCON that stands alone: it reads no other file, address or environment variable. */
final class Hocon {
  private Hocon() {}

  /** The whole text, as one block. */
  static StudySetting parse(String file, String text) {
    ConfigParseOptions options =
        ConfigParseOptions.defaults().setOriginDescription(file).setIncluder(new NoIncludes(file));
    try {
      ConfigObject root =
          ConfigFactory.parseString(text.replaceAll("\r\n?", "\n"), options)
              .resolve(ConfigResolveOptions.noSystem())
              .root();
      return new StudySetting(file, "the study", root);
    } catch (ConfigException e) {
      throw malformed(file, e);
    }
  }

  private static InputException malformed(String file, ConfigException mistake) {
    String message = String.valueOf(mistake.getMessage());
    String place = file;
    if (mistake.origin() != null) {
      place += ", line " + mistake.origin().lineNumber();
      message = message.replace(mistake.origin().description() + ": ", "");
    }
    // The library goes on to advise quoting or renaming the file, which is seldom the remedy.
    String problem = message.replaceFirst("(?s) \\((if you|Reserved).*", "");
    return InputException.of(
        "%s: %s. A study file has lines such as 'n = 90' and 'size = [0.1, 0.2]'.", place, problem);
  }

  private record NoIncludes(String file)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String what) {
      throw InputException.of(
          "%s includes %s, but a study file must stand alone. Copy those lines into it.",
          file, Notes.shown(what));
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File what) {
      return include(context, what.toString());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      return include(context, what.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String what) {
      return include(context, what);
    }
  }
}

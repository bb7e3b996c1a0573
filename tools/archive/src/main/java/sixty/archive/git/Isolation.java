package sixty.archive.git;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** Keeps JGit from reading or writing the host's Git settings, which must not sway the result. */
final class Isolation extends SystemReader.Delegate {
  private Isolation(SystemReader host) {
    super(host);
  }

  static synchronized void install() {
    if (!(SystemReader.getInstance() instanceof Isolation)) {
      SystemReader.setInstance(new Isolation(SystemReader.getInstance()));
    }
  }

  @Override
  public FileBasedConfig openUserConfig(@Nullable Config parent, FS fs) {
    return new NoSettings(fs);
  }

  @Override
  public FileBasedConfig openSystemConfig(@Nullable Config parent, FS fs) {
    return new NoSettings(fs);
  }

  @Override
  public FileBasedConfig openJGitConfig(@Nullable Config parent, FS fs) {
    return new NoSettings(fs);
  }

  private static final class NoSettings extends FileBasedConfig {
    NoSettings(FS fs) {
      super(null, fs);
    }

    /**
     * Told nothing of a file system's clock, JGit would spend seconds measuring it. And the JDK's
     * SHA-1 is several times as fast as JGit's.
     */
    @Override
    public @Nullable String getString(String section, @Nullable String subsection, String name) {
      if (section.equals("filesystem")) {
        return "2 seconds";
      }
      return name.equals(ConfigConstants.SHA1_IMPLEMENTATION)
          ? "jdkNative"
          : super.getString(section, subsection, name);
    }

    @Override
    public void load() {}

    @Override
    public void save() {}

    @Override
    public boolean isOutdated() {
      return false;
    }
  }
}

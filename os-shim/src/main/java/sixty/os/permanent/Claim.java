package sixty.os.permanent;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sole right to something in a user's folder, against other jobs of this process and of others.
 * It is a lock on one byte of the folder's lock file, so it ends with the process, however that
 * ends.
 */
final class Claim implements AutoCloseable {
  private static final String LOCK_FILE = ".lock";

  /** Closing any descriptor drops all of a process's locks on the file, so claims share one. */
  private static final Map<Path, Shared> OPEN = new HashMap<>();

  private static final class Shared {
    final FileChannel channel;
    int users;

    Shared(FileChannel channel) {
      this.channel = channel;
    }
  }

  private final Path path;
  private final Shared shared;
  private @Nullable FileLock lock;

  private Claim(Path path, Shared shared) {
    this.path = path;
    this.shared = shared;
    shared.users++;
  }

  /** Claims a name in a folder, or returns null if it is taken. */
  static @Nullable Claim attempt(Path folder, String name) throws IOException {
    Path path = folder.toRealPath().resolve(LOCK_FILE);
    synchronized (OPEN) {
      Shared shared = OPEN.get(path);
      if (shared == null) {
        shared =
            new Shared(FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        OPEN.put(path, shared);
      }
      Claim claim = new Claim(path, shared);
      try {
        claim.lock = shared.channel.tryLock(place(name), 1, false);
      } catch (OverlappingFileLockException heldInThisProcess) {
        // The claim has no lock, as when another process holds it.
      } finally {
        if (claim.lock == null) {
          claim.leave();
        }
      }
      return claim.lock == null ? null : claim;
    }
  }

  /** The byte that stands for a name: its FNV-1a hash. Every release must agree on it. */
  private static long place(String name) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * 0x100000001b3L;
    }
    return hash >>> 2;
  }

  private void leave() throws IOException {
    if (--shared.users == 0) {
      OPEN.remove(path);
      shared.channel.close();
    }
  }

  @Override
  public void close() {
    synchronized (OPEN) {
      FileLock held = lock;
      lock = null;
      if (held == null) {
        return;
      }
      try {
        try {
          held.release();
        } finally {
          leave();
        }
      } catch (IOException ignored) {
        // The lock then lasts until the process ends, and others are told that the file is busy.
      }
    }
  }
}

package sixty.station.site;

import org.jspecify.annotations.Nullable;
import sixty.os.control.Accounts;
import sixty.os.control.Limits;
import sixty.os.control.Site;
import sixty.os.control.Stamps;
import sixty.station.config.Config;
import sixty.station.config.Limit;

/** The parts of a station that every job uses. */
public record MachineRoom(Config config, Log log, Users users, TapeShelf shelf) {
  public static MachineRoom of(Config config) {
    Log log = new Log(site(config, null)::now);
    return new MachineRoom(
        config, log, new Users(config.users(), log), new TapeShelf(config.folders().tapes()));
  }

  /** The time of day as a dayfile shows it. */
  public String clock() {
    return Stamps.clock(site(config, null).now());
  }

  static Site site(Config config, @Nullable Accounts accounts) {
    Limits limits =
        new Limits(
            config.limit(Limit.JOB_SECONDS),
            config.limit(Limit.OUTPUT_BYTES),
            config.limit(Limit.DISK_PRUS));
    return Site.remote(config.folders().disk(), config.clock(), limits, accounts);
  }
}

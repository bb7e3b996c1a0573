package sixty.station.teletype;

import java.util.Locale;
import sixty.os.Abort;
import sixty.station.config.Limit;
import sixty.station.site.MachineRoom;
import sixty.station.site.Waiter;

/** Asks a teletype for its user's name and password. */
final class Login {
  private static final int TRIES = 3;

  private Login() {}

  /** Returns the user's name, or aborts. */
  static String ask(MachineRoom room, Wire wire) {
    wire.allow(room.config().millis(Limit.STALL_SECONDS));
    for (int i = 0; i < TRIES; i++) {
      String user = answer(wire, "USER NAME: ", false);
      String password = answer(wire, "PASSWORD: ", true);
      Waiter waiter = (what, done) -> Waiter.poll(done, wire::check);
      if (room.users().admits(wire.connection().address(), user, password, waiter)) {
        wire.allow(0);
        return user;
      }
      wire.println("WRONG USER NAME OR PASSWORD");
    }
    throw Abort.fatal("LOGIN LIMIT: " + TRIES + " TRIES");
  }

  private static String answer(Wire wire, String prompt, boolean hidden) {
    PlainLines.Typed typed = new PlainLines(wire).read(prompt, hidden);
    if (typed.ending() != PlainLines.Ending.RETURN) {
      throw Abort.fatal("NOT LOGGED IN");
    }
    return wire.checked(typed.text()).strip().toUpperCase(Locale.ROOT);
  }
}

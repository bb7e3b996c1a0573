package sixty.ibm.iebupdtx.exit;

/**
 * An update command of the user's own. Exits are found by {@link java.util.ServiceLoader}, on the
 * class path and in the jar or folder that the ddname STEPLIB or JOBLIB names.
 *
 * <p>One instance may serve several levels of an update, so it must keep nothing between calls but
 * what it puts in the {@link Call}.
 */
public interface UserExit {
  /** The name in a USER statement or the option USER=: one to eight characters, in upper case. */
  String name();

  /** Decides what becomes of one card. */
  Reply call(Call call);
}

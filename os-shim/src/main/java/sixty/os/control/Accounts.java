package sixty.os.control;

/** The users of a site that has passwords. */
@FunctionalInterface
public interface Accounts {
  /** Whether the pair on a USER statement is right. The call may take its time over a wrong one. */
  boolean admits(String user, String password);
}

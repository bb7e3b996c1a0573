package sixty.ibm.iebupdtx;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sixty.ibm.iebupdtx.exit.Call;
import sixty.ibm.iebupdtx.exit.Reply;
import sixty.ibm.iebupdtx.exit.UserExit;

/** Appendix III. */
class ExitsTest extends JobStep {
  private static final String SERVICES = "steplib/META-INF/services/" + UserExit.class.getName();

  /** Does what its code says; as the global exit, what the card says. */
  public static final class Probe implements UserExit {
    @Override
    public String name() {
      return "PROBE";
    }

    @Override
    public Reply call(Call call) {
      call.setStatementWord(call.statementWord() + 1);
      call.setMemberWord(call.memberWord() + 1);
      return switch ((call.code().isBlank() ? call.card().substring(0, 8) : call.code()).strip()) {
        case "DROP" -> Reply.delete();
        case "COUNT" -> Reply.replace(call.statementWord() + " " + call.memberWord());
        case "SHOW" ->
            Reply.replace(call.identification() + call.code() + call.seq1() + "-" + call.seq2());
        case "ADD" -> call.statementWord() < 3 ? Reply.insert("NEW") : Reply.keep();
        case "ONCE" -> {
          call.setSeq2(call.seq1());
          call.print("CALLED ONCE");
          yield Reply.delete();
        }
        case "STOP" -> Reply.stop("as asked");
        case "THROW" -> throw new IllegalStateException("broken");
        default -> Reply.keep();
      };
    }
  }

  @BeforeEach
  void addSteplib() {
    put(SERVICES, Probe.class.getName());
    dd.put("STEPLIB", "steplib");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          ./ USER PROBE,20,30,DROP                     ! A|10;D|40
          ./ USER NAME=PROBE,SEQ1=20,CODE=DROP         ! A|10;C|30;D|40
          ./ USER PROBE,20,20,ADD                      ! A|10;NEW|11;NEW|12;B|20;C|30;D|40
          ./ USER PROBE,10,20,COUNT;./ USER PROBE,40,,COUNT ! 1 1|10;2 2|20;C|30;1 3|40
          ./ USER PROBE;./ F 30 /C/DROP/               ! A|10;B|20;D|40
          """)
  void anExitKeepsDeletesReplacesOrInserts(String details, String result) {
    run("./ C M;" + details).is(0);
    assertDeck(result, "new/M");
  }

  @Test
  void anExitSeesItsOperandsAndWhoChangedTheCard() {
    run("./ C M;./ USER PROBE,10,20,SHOW;./ F 20 /B/X/;./ D 30,40").is(0);
    assertDeck("          SHOW10-20|10;<01>      SHOW10-20|20", "new/M");
  }

  @Test
  void anExitCanPrintAndEndItsRange() {
    run("./ C M;./ USER PROBE,10,END,ONCE").is(0).lists("CALLED ONCE");
    assertDeck("B|20;C|30;D|40", "new/M");
  }

  @Test
  void theGlobalExitSeesEveryNewCardUntilNouser() {
    run("USER=PROBE", "./ A N;X;DROP;COUNT|30;./ PARM NOUSER;./ A O;DROP").is(0);
    assertDeck("X;3 3|30", "new/N");
    assertDeck("DROP", "new/O");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          NOUSER     ! ./ C M;./ USER PROBE,10,,STOP  ! USER ROUTINE SIGNALS ERROR ! as asked
          NOUSER     ! ./ C M;./ USER PROBE,10,,THROW ! USER ROUTINE SIGNALS ERROR ! broken
          NOUSER     ! ./ C M;./ USER NONE,10         ! BLDL FAILED                ! no exit named
          USER=NONE  ! ./ C M                         ! GLOBAL USER EXIT ERROR     ! no exit named
          USER=PROBE ! ./ A M;ADD                     ! GLOBAL USER EXIT ERROR     ! may not insert
          """)
  void aFailingExitFailsTheMember(String parm, String deck, String message, String cause) {
    run(parm, deck).is(8).says("*** " + message + " ***").says(cause);
    assertAbsent("new");
  }

  @Test
  void anExitThatCannotBeLoadedIsNamed() {
    put(SERVICES, "no.Such");
    run("USER=PROBE", "./ C M").is(8).says("no.Such");
  }

  @Test
  void updotRunsTheManualsExample() {
    run("USER=UPDOT", "./ A N;../ DELETE|10;.../ SEQUENCE|20;..X|30; ../|40").is(0);
    assertDeck("./  DELETE|10;../  SEQUENCE|20;..X|30; ../|40", "new/N");
    dd.put("SYSUT1", "new");
    run("./ C N;./ USER UPDOT,10,END").is(0);
    assertDeck("./  DELETE|10;./   SEQUENCE|20;..X|30; ../|40", "new/N");
  }
}

package sixty.ibm.iebupdtx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Member maintenance, SSI and chained versions, in a library that is old and new master. */
class LibraryTest extends JobStep {
  @BeforeEach
  void updateInPlace() {
    dd.put("SYSUT2", "old");
    dd.put("SYSLIB", "old");
  }

  @Test
  void anAliasLeadsToItsMemberInLaterRuns() throws IOException {
    run("./ C M;./ ALIAS ONE;./ D 10,30;./ GENALIAS M,TWO;./ GENALIAS NAME=M,NEWNAME=THREE").is(0);
    run("./ RENAME M,N;./ RENAME MEMBER=THREE,NEWNAME=FOUR;./ DROP TWO;./ A X;./ COPY FOUR").is(0);
    assertDeck("D|40", "old/X");
    assertEquals("N X directory.json", names("old"));
    assertDirectory("{'version':1,'aliases':{'ONE':'N','FOUR':'N'}}", "old");
  }

  @Test
  void theCardsStayUntilTheirLastNameIsScratched() {
    run("./ GENALIAS M,ONE;./ SCRATCH M").is(0);
    assertDeck(OLD, "old/ONE");
    run("./ SCRATCH NAME=ONE").is(0);
    assertEquals("", names("old"));
  }

  @Test
  void twoMembersCanSwapNames() {
    put("old/N", "X");
    run("./ RENAME M,T;./ RENAME N,M;./ RENAME T,N").is(0);
    assertDeck("X", "old/M");
    assertDeck(OLD, "old/N");
  }

  @Test
  void anUpdateThatWasKilledAmongItsRenamingsIsFinishedBeforeTheLibraryIsRead() {
    put("old/DONE", "RENAMED");
    put("old/GONE", "SCRATCHED");
    put("old/.sixty-2b.part", "WAITING|10");
    put("old/.sixty-journal", "sixty journal 1;.sixty-1a.part DONE;.sixty-2b.part M;delete GONE");
    run("./ LIST M").is(0).lists(card("WAITING|10")).says("was interrupted, and is now finished");
    assertEquals("DONE M", names("old"));
    assertDeck("RENAMED", "old/DONE");
  }

  @Test
  void listPrintsAMember() {
    dd.put("SYSOTHER", "lib");
    run("./ LIST M;./ LIST L,DDNAME=SYSOTHER").is(0).lists(card("D|40")).lists(card("P|100"));
  }

  @Test
  void loadStoresDecksAndObeysOtherStatements() {
    run("./ LOAD;./ CHANGE X;./ D 10;Y|20;./ RENAME M,N;./ ADD Z;DATA").is(0).lists("./ D 10");
    assertDeck("./ CHANGE X;./ D 10;Y|20", "old/X");
    assertDeck("./ ADD Z;DATA", "old/Z");
    assertEquals("N X Z", names("old"));
    run("NOLISTING", "./ LOAD;./ CHANGE X;./ D 10").is(0).omits("./ D 10");
  }

  @Test
  void ssiDigitsOverrideFromTheRightAndAreKept() throws IOException {
    run("./ C M,,1234").is(0).lists("SSI FF201234");
    run("./ C M,SSI=ab;./ A M;X").is(0);
    dd.put("SYSUT2", "new/");
    run("./ C M").is(0);
    assertDirectory("{'version':1,'members':{'M':{'ssi':'FF2012AB'}}}", "new");
  }

  @Test
  void aNewVersionIsInvisibleUntilItIsCurrent() throws IOException {
    run("CHAIN=AB", "./ C M,1;./ D 10,30").is(0);
    assertEquals("AB001000 AB001001 M directory.json", names("old"));
    assertDeck(OLD, "old/M");
    run("./ A TRIAL;./ COPY M,1;./ MACRO M,V=1").is(0);
    assertDeck("D|40;D|40", "old/TRIAL");

    run("CHAIN", "./ CURRENT M,1").is(0);
    assertDeck("D|40", "old/M");
    assertDirectory(
        "{'version':1,'allocator':{'id':'AB','last':1},"
            + "'members':{'M':{'chain':{'member':1,'current':1}}}}",
        "old");
    run("CHAIN", "./ CURRENT M,VERSION=0").is(0);
    assertDeck(OLD, "old/M");
  }

  @Test
  void nextTakesAFreeVersionAndANumberReplacesOne() {
    run("CHAIN=AB", "./ A M,1;ONE;./ A M,V=NEXT;TWO;./ A M,1;AGAIN").is(0).lists("VERSION 2");
    run("CHAIN=ZZ", "./ A N,0;ZERO;./ C N,NEXT").is(0);
    assertDeck("AGAIN", "old/AB001001");
    assertDeck("TWO", "old/AB001002");
    assertDeck("ZERO", "old/AB002001");
    run("./ LIST M,2;./ SCRATCH M,2").is(0).lists("TWO");
    assertAbsent("old/AB001002");
  }

  @Test
  void aScratchedProductionNameIsRecoveredFromAnInternalOne() {
    run("CHAIN=AB", "./ A M,1;ONE;./ SCRATCH M;./ C AB001001,0,NEWNAME=M").is(0);
    assertDeck("ONE", "old/M");
  }

  @Test
  void currentDoesNotOverwriteAnEditOfTheProductionFile() {
    run("CHAIN=AB", "./ A M,1;ONE").is(0);
    put("old/M", "EDITED");
    run("CHAIN", "./ CURRENT M,1").is(16).says("*** INVALID PRODUCTION DIRECTORY ***");
    assertDeck("EDITED", "old/M");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          4  ! MEMBER NOT DELETED                        ! NOCHAIN  ! ./ SCRATCH NONE
          8  ! NEW NAME ALREADY EXISTS                   ! NOCHAIN  ! ./ A N;./ RENAME N,M
          8  ! NEW NAME ALREADY EXISTS                   ! NOCHAIN  ! ./ A N;./ ALIAS M
          8  ! MEMBER DOES NOT EXIST                     ! NOCHAIN  ! ./ RENAME NONE,N
          8  ! BASE MEMBER DOES NOT EXIST                ! NOCHAIN  ! ./ GENALIAS NONE,N
          8  ! MEMBER DOES NOT SUPPORT VERSION           ! NOCHAIN  ! ./ LIST M,1
          8  ! ILLEGAL TO SPECIFY VERSION WHEN NOT CHAINING ! NOCHAIN ! ./ A M,1
          8  ! VALID ONLY WHEN CHAINING                  ! NOCHAIN  ! ./ CURRENT M,1
          8  ! VERSION=NEXT ALLOWED ONLY FOR ADD/CHANGE  ! NOCHAIN  ! ./ SCRATCH M,NEXT
          4  ! MEMBER ALREADY IS CURRENT                 ! CHAIN=AB ! ./ A M,1;./ CURRENT M,0
          4  ! ALIAS INHIBITED WHILE CHAINING            ! CHAIN=AB ! ./ A N,0;./ ALIAS X
          4  ! VERSION SET TO ZERO FOR NEW MEMBER        ! CHAIN=AB ! ./ A N,3
          8  ! VERSION MUST BE SPECIFIED WHEN CHAINING   ! CHAIN=AB ! ./ A M
          8  ! BAD NAME FOR RECOVERY OPERATION           ! CHAIN=AB ! ./ A AB001001,1
          8  ! NO VERSIONS EXIST (EXCEPT SHORT ZERO)     ! CHAIN=AB ! ./ CURRENT M,1
          8  ! NOT ALLOWED WITH CHAINING                 ! CHAIN=AB ! ./ RENAME M,N
          8  ! BLDL FAILED                               ! CHAIN=AB ! ./ A M,1;./ CURRENT M,2
          12 ! NEW MASTER DIRECTORY FULL                 ! CHAIN=AB ! ./ A M,999;./ A M,NEXT
          12 ! LIBRARY ID REQUIRED FOR NEW ALLOCATOR     ! CHAIN    ! ./ A M,1
          """)
  void aRefusalLeavesTheMember(int code, String text, String parm, String deck) {
    run(parm, deck).is(code).says("*** " + text + " ***");
    assertDeck(OLD, "old/M");
  }

  @Test
  void aSequentialNewMasterHasNoDirectory() {
    dd.put("SYSUT2", "out.txt");
    run("./ SCRATCH M").is(8).says("*** NEW MASTER NOT PARTITIONED ***");
    run("CHAIN=AB", "./ C M,1,FF").is(4).says("*** CHAINING IGNORED - IMPROPER SYSUT2 ***");
    assertDeck(OLD, "out.txt");
  }
}

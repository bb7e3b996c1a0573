package sixty.ibm.iebupdtx;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Recursive and chained updates. */
class LevelsTest extends JobStep {
  @BeforeEach
  void addTwoLevels() {
    put("first", "./ C OTHER;./ D 10;./ C M;./ R 20,40;ONE");
    put("second/M", "./ C M;./ F 20 /ONE/TWO/");
    dd.put("ZFIRST", "first");
    dd.put("SECOND", "second");
  }

  @Test
  void filesApplyInTheirOrderAndSysinLast() {
    run("./ C M;./ F 20 /TWO/THREE/").is(0).omits("ONE").lists("<03>  " + card("THREE|20"));
    assertDeck("A|10;THREE|20", "new/M");
    run("LISTLEV", "./ C M").lists("<01>  " + card("ONE|20")).lists("<02>  " + card("TWO|20"));
  }

  @Test
  void aMemberMayBeMissingFromALevel() {
    put("old/OTHER", OLD);
    run("./ C OTHER;./ C M").is(0);
    assertDeck("B|20;C|30;D|40", "new/OTHER");
    assertDeck("A|10;TWO|20", "new/M");
  }

  @Test
  void laterLevelsSeeTheNumbersAndSsiOfEarlierOnes() {
    put("second/M", "./ C M,SSI=AB00,INCR=100,SEQID=X");
    run("./ C M,SSI=1;./ D 100").is(0).lists("SSI FF20AB01");
    assertDeck("ONE|X0000200", "new/M");
  }

  @Test
  void updatesChoosesFilesByPrefix() {
    run("UPDATES=Z", "./ C M").is(0);
    assertDeck("A|10;ONE|20", "new/M");
    run("NOUPDATES", "./ C M").is(0);
    assertDeck(OLD, "new/M");
  }

  @Test
  void anIntermediateAddIsTheOldMaster() {
    dd.remove("SYSUT1");
    put("second/L", "./ ADD L;./ COPY L");
    run("./ C L;./ D 200").is(0);
    assertDeck("P|100;R|300", "new/L");
  }

  @Test
  void anAddSetsEarlierLevelsAside() {
    put("first", "./ C M;./ F 10 /A/B/");
    put("second/M", "./ ADD M,INCR=5;X");
    run("./ C M").is(4).says("second/M:1: *** UNPROCESSED O.M. RECORDS EXIST ***");
    assertDeck("X|5", "new/M");
  }

  @Test
  void onlyUpdatingStatementsWorkInALevel() {
    put("second/M", "./ C M;./ ALIAS X;./ MACRO L;./ SCRATCH M;./ D 10");
    run("./ C M")
        .is(4)
        .says("second/M:2: *** ALIAS IGNORED (NOT SYSIN) ***")
        .says("second/M:3: *** ABOVE COMMAND IGNORED (NOT SYSIN) ***")
        .says("second/M:4: *** ABOVE COMMAND IGNORED (NOT SYSIN) ***");
    assertDeck("ONE|20", "new/M");
  }

  @Test
  void anErrorInALevelFailsTheMember() {
    put("second/M", "./ C M;./ D X");
    run("./ C M;./ D 10").is(8).says("second/M:2:");
    assertAbsent("new");
  }

  @Test
  void theLastSequentialFileStandsInForSysin() {
    dd.remove("SYSIN");
    dd.put("LAST", "sysin");
    run("./ C M;./ D 10").is(0);
    assertDeck("TWO|20", "new/M");
  }

  @Test
  void oneDeckIsPunchedForAllLevels() {
    dd.put("SYSPUNCH", "punch");
    run("DECK", "./ C M;X|5").is(0);
    assertDeck("./ CHANGE NAME=M;X|5;TWO|20;./ DELETE SEQ1=00000030,SEQ2=00000040", "punch");
  }

  @Test
  void chainupdAppliesEachVersionUpToProduction() {
    dd.put("SYSUT2", "second");
    run("CHAIN=UP", "./ LOAD;./ C M,1;X|30;./ C M,2;Y|40;./ C M,3;Z|50;./ CURRENT M,2").is(0);
    dd.put("SYSUT2", "new/");
    run("CHAINUPD", "./ C M").is(0);
    assertDeck("A|10;TWO|20;X|30;Y|40", "new/M");
    run("./ C M").is(0);
    assertDeck("A|10;ONE|20;Y|40", "new/M");
  }
}

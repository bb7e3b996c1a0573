package sixty.ibm.cms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlFileTest extends CmsWorkspace {
  /** Each update puts its name straight after the first record, so the last applied is on top. */
  @BeforeEach
  void putUpdates() {
    put("P.ASSEMBLE", "A|1000");
    for (String type : List.of("UPDTX", "UPDTY", "FIX1", "FIX2")) {
      put("P." + type, "./ I 1000;" + type);
    }
    put("P.AUXONE", "FIX2 THE LATER ONE;* ABOUT IT;PTF FIX1");
    put("P.AUXTWO", "FIX2");
  }

  private Outcome control(String records, String options) {
    put("P.CNTRL", records);
    return update("P (CTL " + options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          L2 UPDTY;L1 UPDTX             ! UPDTY;UPDTX ! L2
          L2 X;* NOTE;L3;L1 Y           ! UPDTX;UPDTY ! L2
          L2 NONE;L1 X                  ! UPDTX       ! L1
          PTF FIX1;L1 X                 ! FIX1;UPDTX  ! L1
          PTF FIX1                      ! FIX1        ! TEXT
          L1 AUXONE                     ! FIX2;FIX1   ! L1
          L1 ONE AUX                    ! FIX2;FIX1   ! L1
          L2 AUXTWO;L1 AUXTWO           ! FIX2        ! L1
          L2 AUXTWO;L1 AUXONE AUXTWO    ! FIX2        ! L2
          L2 X;L1 AUXONE AUXNONE AUXTWO ! UPDTX       ! L2
          L1 AUXONE AUXNONE             ! FIX2;FIX1   ! L1
          L1 AUXONE NOT AUXTWO          ! FIX2;FIX1   ! L1
          """)
  void recordsApplyFromTheBottomUp(String records, String inserted, String level) {
    Outcome outcome = control("* FIRST;TEXT MACS LIB1 LIB2;" + records, "STK").is(0);
    assertDeck("A|1000;" + inserted, RESULT);
    assertEquals(List.of("* " + level, "* LIB1 LIB2"), outcome.out().lines().toList());
  }

  @ParameterizedTest
  @CsvSource({"STOR", "NOSTOR"})
  void eachUpdateAddressesTheResultOfTheOneBefore(String option) {
    put("P.UPDTX", "./ S 10;./ I 1000;B;C");
    put("P.UPDTY", "./ R 20 $ 25 1;D");
    control("TEXT MACS;L2 Y;L1 X", option)
        .is(0)
        .says("DMSUPD178I UPDATING 'P ASSEMBLE A1' WITH 'P UPDTX A1'")
        .says("WITH 'P UPDTY A1'");
    assertDeck("A|10;D|25;C|30", RESULT);
  }

  @Test
  void inStorageTheSourceIsCheckedOnlyAsFarAsTheLastChange() {
    put("P.ASSEMBLE", "A|1000;B|2000;C|4000;D|3000");
    control("TEXT MACS;L2 Y;L1 X", "").is(0);
    String typed = control("TEXT MACS;L2 Y;L1 X", "NOSTOR").is(4).err();
    assertEquals(1, typed.lines().filter(line -> line.startsWith("DMSUPD210W")).count());
  }

  @Test
  void updatesAreSoughtOnEveryDisk() {
    put("c/P.UPDTZ", "./ I 1000;Z");
    modes.put("C", "c");
    control("TEXT MACS;L1 Z", "").is(0).says("WITH 'P UPDTZ C1'");
    assertDeck("A|1000;Z", RESULT);
  }

  @Test
  void aMissingPtfIsAWarningEvenUnderNoterm() {
    put("P.AUXONE", "FIX2;GONE;FIX1");
    control("TEXT MACS;L1 AUXONE", "NOTERM").is(12).says("DMSUPD180W MISSING PTF FILE 'P GONE");
    assertDeck("A|1000;FIX2;FIX1", RESULT);
  }

  @Test
  void withNoUpdateThereIsNoResultButTheLinesAreStacked() {
    control("TEXT MACS LIB;L1 NONE", "STK")
        .is(40)
        .says("DMSUPD181E NO UPDATE FILES WERE FOUND")
        .lists("* TEXT");
    assertAbsent(RESULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          L1 X                     ! 179E MISSING OR DUPLICATE 'MACS' CARD IN CONTROL FILE 'P CNTRL A1'
          * ONLY A COMMENT         ! 179E
          TEXT MACS;TEXT MACS;L1 X ! 179E
          TEXT MACS;;L1 X          ! 183E INVALID CONTROL FILE CONTROL CARD
          TEXT MACS;LEVELS X       ! 183E INVALID CONTROL FILE CONTROL CARD
          TEXT MACS;L1 SUFFIX      ! 183E INVALID CONTROL FILE CONTROL CARD
          TEXT MACS;L1 AUXBAD      ! 183E INVALID AUX FILE CONTROL CARD
          """)
  void aBadRecordLeavesTheOldResult(String records, String message) {
    put("P.AUXBAD", ";FIX1");
    put(RESULT, "OLD");
    control(records, "").is(32).says("DMSUPD" + message);
    assertDeck("OLD", RESULT);
  }

  @Test
  void theUpdatesFileTellsWhatWasApplied() throws IOException {
    put("P.AUXONE", "* HEADING;FIX2 THE LATER ONE;* ABOUT IT;FIX1");
    var time = LocalDateTime.of(1979, 3, 14, 9, 5).atZone(ZoneId.systemDefault()).toInstant();
    for (String type : List.of("FIX1", "FIX2", "UPDTX")) {
      Files.setLastModifiedTime(folder.resolve("P." + type), FileTime.from(time));
    }
    control("TEXT MACS;L2 X;L1 AUXONE", "").is(0);
    assertEquals(
        List.of(
            "* HEADING",
            "FIX1",
            "*         P        FIX1     A1 DISKA  03/14/79  09:05",
            "FIX2 THE LATER ONE",
            "* ABOUT IT",
            "*         P        FIX2     A1 DISKA  03/14/79  09:05",
            "L2 X",
            "*         P        UPDTX    A1 DISKA  03/14/79  09:05"),
        lines("P.UPDATES"));
  }
}

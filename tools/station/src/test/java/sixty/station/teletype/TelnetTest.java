package sixty.station.teletype;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.HexFormat;
import java.util.Random;
import org.jline.terminal.Size;
import org.junit.jupiter.api.Test;

/** The bytes are those of RFCs 854, 857, 858, 1073 and 1091. */
class TelnetTest {
  private final Telnet telnet = new Telnet();
  private final EmbeddedChannel channel = new EmbeddedChannel(telnet);

  /** Sends bytes one at a time, and returns all that the server has sent since the last call. */
  private String exchange(String hex) {
    for (byte value : HexFormat.of().parseHex(hex.replace(" ", ""))) {
      channel.writeInbound(Unpooled.wrappedBuffer(new byte[] {value}));
    }
    StringBuilder sent = new StringBuilder();
    for (ByteBuf bytes = channel.readOutbound(); bytes != null; bytes = channel.readOutbound()) {
      while (bytes.isReadable()) {
        int value = bytes.readUnsignedByte();
        sent.append(String.format(value == 255 ? " %02x" : "%02x", value));
      }
    }
    return sent.toString().strip();
  }

  private String keys() {
    StringBuilder keys = new StringBuilder();
    for (Object message : channel.inboundMessages()) {
      keys.append(message instanceof ByteBuf bytes ? bytes.toString(ISO_8859_1) : "<BREAK>");
    }
    return keys.toString();
  }

  @Test
  void aClientThatSpeaksNoTelnetIsAskedOnce() {
    assertEquals("fffd18", exchange("41 0a"));
    assertEquals("A\n", keys());
    assertFalse(telnet.echoes());
  }

  @Test
  void aPassiveClientIsOfferedTheRestOnceItAnswers() {
    assertEquals("fffd18", exchange(""));
    assertEquals("fffb01 fffb03 fffd1f fffa1801 fff0", exchange("fffb18"));
    assertEquals("", exchange("fffd01 fffd03 fffb1f fffa1f 0064 001e fff0"));
    assertFalse(telnet.hasScreen());
    assertEquals("", exchange("fffa18 00 5654313030 fff0"));
    assertTrue(telnet.hasScreen());
    assertEquals(new Size(100, 30), telnet.size());
    assertEquals("", keys());
  }

  @Test
  void puttysOpeningGetsOneAnswerAnOption() {
    exchange("");
    assertEquals(
        "fffb01 fffb03 fffd1f fffe20 fffa1801 fff0 fffe27 fffd03",
        exchange("fffb1f fffb20 fffb18 fffb27 fffd01 fffb03 fffd03"));
    assertEquals("", exchange("fffc20 fffc27 fffd01 fffb03 fffb18"));
    assertTrue(telnet.echoes());
  }

  @Test
  void anOptionMayBeTurnedOffAndAnUnknownOneIsRefused() {
    exchange("fffd01");
    assertEquals("fffc01", exchange("fffe01 fffe01"));
    assertFalse(telnet.echoes());
    assertEquals("fffc06", exchange("fffd06"));
  }

  @Test
  void aDumbTerminalGetsEchoButNoEditor() {
    exchange("fffb18 fffd01 fffd03 fffa18 00 44554d42 fff0");
    assertTrue(telnet.echoes());
    assertFalse(telnet.hasScreen());
  }

  @Test
  void everyLineEndIsOne() {
    exchange("41 0d00 42 0d0a 43 0a 44 0d 45 0d000a 0d0a 0d00");
    assertEquals("A\nB\nC\nD\nE\n\n\n", keys());
  }

  @Test
  void aDoubledIacIsDataInTextAndInASubnegotiation() {
    exchange("41 ffff 42 fffa1f 00ffff 0018 fff0 43");
    assertEquals("AÿBC", keys());
    assertEquals(new Size(255, 24), telnet.size());
  }

  @Test
  void breaksKeepTheirPlaceAndOtherCommandsVanish() {
    exchange("41 03 42 fff4 fff2 43 fff3 fff1 44 fff7");
    assertEquals("A<BREAK>B<BREAK>C<BREAK>D\u007f", keys());
  }

  @Test
  void aReturnAloneIsSentWithANul() {
    assertEquals("A\r\nB\r\0C\r\n", new String(Telnet.encode("A\nB\rC\r\n"), US_ASCII));
  }

  @Test
  void noNoiseKeepsTheNextLineFromBeingRead() {
    Random random = new Random(854);
    for (int round = 0; round < 300; round++) {
      byte[] noise = new byte[40];
      for (int i = 0; i < noise.length; i++) {
        noise[i] = (byte) (random.nextBoolean() ? 240 + random.nextInt(16) : random.nextInt(32));
      }
      channel.inboundMessages().clear();
      exchange(HexFormat.of().formatHex(noise) + "0000 fff0 4f4b0d0a");
      assertTrue(keys().endsWith("OK\n"), HexFormat.of().formatHex(noise));
    }
  }
}

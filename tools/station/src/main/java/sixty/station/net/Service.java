package sixty.station.net;

import io.netty.channel.ChannelHandler;
import java.util.function.Consumer;

/** What a port does for its clients. */
public interface Service {
  /** How many clients it takes at once. */
  int mostClients();

  /** What one more is told. */
  byte[] refusal();

  /**
   * Gets ready for a client, on Netty's thread.
   *
   * @param handlers takes the handlers that go between the socket and the connection
   * @return the whole conversation, which is given a thread of its own
   */
  Runnable open(Connection connection, Consumer<ChannelHandler> handlers);
}

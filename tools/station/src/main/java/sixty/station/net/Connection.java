package sixty.station.net;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.DuplexChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import sixty.station.site.Threads;

/**
 * A client as its own thread sees it: bytes to read, with breaks among them, and writes that wait
 * for a slow reader. Little is buffered in either direction, whatever the client does.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel, which is seen.
public final class Connection extends ChannelInboundHandlerAdapter {
  /** What a read gives once the client has sent all that it will, or after {@link #stop}. */
  public static final int END = -1;

  /** What a read gives when nothing came in time. */
  public static final int SILENCE = -2;

  /** What a read gives at the place of a break. */
  public static final int BREAK = -3;

  /** What a handler before this one passes on for a break. Anything else is a {@link ByteBuf}. */
  public static final byte[] BREAK_MESSAGE = {};

  private static final int MOST_BUFFERED = 1 << 16;

  /** What a chunk costs beside its bytes, so that a flood of breaks is held back too. */
  private static final int CHUNK_COST = 32;

  /** Closing with input unread would reset the connection and might destroy the last words. */
  private static final long LINGER_SECONDS = 5;

  private final Channel channel;
  private final String address;
  private final Deque<byte[]> chunks = new ArrayDeque<>();
  private int offset;
  private int buffered;
  private int breaks;
  private boolean ended;
  private boolean stopped;
  private volatile Runnable onBreak = () -> {};
  private volatile Runnable onClose = () -> {};

  Connection(Channel channel) {
    this.channel = channel;
    address =
        channel.remoteAddress() instanceof InetSocketAddress peer
            ? peer.getAddress().getHostAddress()
            : "nowhere";
  }

  public String address() {
    return address;
  }

  /** Says what to do, on Netty's thread, when a break comes and when the connection is lost. */
  public void watch(Runnable broke, Runnable closed) {
    onBreak = broke;
    onClose = closed;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    byte[] chunk = BREAK_MESSAGE;
    if (message instanceof ByteBuf bytes) {
      chunk = ByteBufUtil.getBytes(bytes);
      bytes.release();
      if (chunk.length == 0) {
        return;
      }
    }
    synchronized (this) {
      if (stopped) {
        return;
      }
      chunks.add(chunk);
      buffered += chunk.length + CHUNK_COST;
      breaks += chunk.length == 0 ? 1 : 0;
      channel.config().setAutoRead(buffered < MOST_BUFFERED);
      notifyAll();
    }
    if (chunk.length == 0) {
      onBreak.run();
    }
  }

  @Override
  public synchronized void userEventTriggered(ChannelHandlerContext context, Object event) {
    ended |= event instanceof ChannelInputShutdownEvent;
    notifyAll();
  }

  @Override
  public synchronized void channelWritabilityChanged(ChannelHandlerContext context) {
    notifyAll();
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    stop();
    onClose.run();
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    stop();
    channel.close();
  }

  /** The next byte, {@link #END}, {@link #SILENCE} or {@link #BREAK}, which is not yet taken. */
  public synchronized int peek(long millis) {
    if (!Threads.awaitUntil(this, millis, () -> !chunks.isEmpty() || ended || stopped)) {
      return SILENCE;
    } else if (chunks.isEmpty()) {
      return END;
    }
    byte[] chunk = chunks.element();
    return chunk.length == 0 ? BREAK : Byte.toUnsignedInt(chunk[offset]);
  }

  /** Takes what {@link #peek} gives. */
  public synchronized int read(long millis) {
    int next = peek(millis);
    if (next != END && next != SILENCE && ++offset >= chunks.element().length) {
      dropChunk();
    }
    return next;
  }

  /** Takes some of the bytes that {@link #peek} has found, or none if they are gone meanwhile. */
  public synchronized byte[] readSome() {
    byte[] chunk = chunks.peek();
    if (chunk == null) {
      return new byte[0];
    }
    byte[] rest = Arrays.copyOfRange(chunk, offset, chunk.length);
    dropChunk();
    return rest;
  }

  private void dropChunk() {
    int length = chunks.remove().length;
    offset = 0;
    breaks -= length == 0 ? 1 : 0;
    buffered -= length + CHUNK_COST;
    channel.config().setAutoRead(buffered < MOST_BUFFERED);
  }

  /** Whether a break has come that has not been read. */
  public synchronized boolean hasBreak() {
    return breaks > 0;
  }

  /** Drops all that was typed ahead of the last break, and the break; false if there is none. */
  public synchronized boolean skipBreaks() {
    boolean any = breaks > 0;
    while (breaks > 0) {
      dropChunk();
    }
    return any;
  }

  /** Sends bytes, which the caller must not change, once the client has taken most earlier ones. */
  public void write(byte[] bytes, long stallMillis) throws IOException {
    awaitClient(channel::isWritable, stallMillis);
    channel
        .writeAndFlush(Unpooled.wrappedBuffer(bytes))
        .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
  }

  /** Waits until the host's network has taken all that was written. */
  public void flush(long stallMillis) throws IOException {
    ChannelFuture written = channel.writeAndFlush(Unpooled.EMPTY_BUFFER);
    written.addListener(
        unused -> {
          synchronized (this) {
            notifyAll();
          }
        });
    awaitClient(written::isSuccess, stallMillis);
  }

  private synchronized void awaitClient(BooleanSupplier ready, long millis) throws IOException {
    Threads.awaitUntil(this, millis, () -> ready.getAsBoolean() || stopped);
    if (!ready.getAsBoolean()) {
      throw new IOException(stopped ? "the connection is lost" : "the client has stopped reading");
    }
  }

  /** Whether the connection is lost, or was told to {@link #stop}. */
  public synchronized boolean isStopped() {
    return stopped;
  }

  /** Ends all input, and makes every write fail that would have to wait. Any thread may call it. */
  public synchronized void stop() {
    stopped = true;
    chunks.clear();
    breaks = 0;
    channel.config().setAutoRead(true);
    notifyAll();
  }

  /** Closes the connection after what has been written, or soon if the client does not take it. */
  void close() {
    stop();
    channel.eventLoop().execute(this::linger);
  }

  private void linger() {
    Future<?> deadline =
        channel.eventLoop().schedule(() -> channel.close(), LINGER_SECONDS, TimeUnit.SECONDS);
    channel.closeFuture().addListener(closed -> deadline.cancel(false));
    channel.config().setOption(ChannelOption.ALLOW_HALF_CLOSURE, false);
    DuplexChannel socket = (DuplexChannel) channel;
    channel
        .writeAndFlush(Unpooled.EMPTY_BUFFER)
        .addListener(
            written -> {
              if (socket.isInputShutdown() || !written.isSuccess()) {
                socket.close();
              } else {
                socket.shutdownOutput();
              }
            });
  }
}

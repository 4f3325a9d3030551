package gasbill.store.connection;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes sockets whose writes time out as their reads do. The driver's {@code socketTimeout} covers reads only, and a
 * chunk of bills is more than a frozen server's buffers take. The driver makes this class by its name.
 */
public final class DeadlineSocketFactory extends SocketFactory {
    private static final int BYTES_FOR_A_DEADLINE = 1 << 16;
    private static final ScheduledThreadPoolExecutor DEADLINES = new ScheduledThreadPoolExecutor(1, work -> {
        Thread thread = new Thread(work, "write-deadlines");
        thread.setDaemon(true);
        return thread;
    });

    static {
        DEADLINES.setRemoveOnCancelPolicy(true);
    }

    @Override
    public Socket createSocket() {
        return new Socket() {
            @Override
            public OutputStream getOutputStream() throws IOException {
                return new DeadlineStream(this, super.getOutputStream());
            }
        };
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        return createSocket(InetAddress.getByName(host), port);
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        return createSocket(host, port, null, 0);
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress localHost, int localPort) throws IOException {
        return createSocket(InetAddress.getByName(host), port, localHost, localPort);
    }

    @Override
    public Socket createSocket(InetAddress host, int port, @Nullable InetAddress localHost, int localPort)
            throws IOException {
        Socket socket = createSocket();
        socket.bind(new InetSocketAddress(localHost, localPort));
        socket.connect(new InetSocketAddress(host, port));
        return socket;
    }

    private static final class DeadlineStream extends FilterOutputStream {
        private final Socket socket;
        private volatile boolean timedOut;

        DeadlineStream(Socket socket, OutputStream out) {
            super(out);
            this.socket = socket;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            for (int done = 0; done < length; done += BYTES_FOR_A_DEADLINE) {
                writeInTime(bytes, offset + done, Math.min(BYTES_FOR_A_DEADLINE, length - done));
            }
        }

        private void writeInTime(byte[] bytes, int offset, int length) throws IOException {
            Future<?> deadline = null;
            try {
                int millis = socket.getSoTimeout();
                deadline = millis == 0 ? null : DEADLINES.schedule(this::giveUp, millis, TimeUnit.MILLISECONDS);
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw timedOut ? new SocketTimeoutException("Write timed out") : e;
            } finally {
                if (deadline != null) {
                    deadline.cancel(false);
                }
            }
        }

        private void giveUp() {
            timedOut = true;
            IOUtils.closeQuietly(socket);
        }
    }
}

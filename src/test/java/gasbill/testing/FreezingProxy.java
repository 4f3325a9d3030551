package gasbill.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IORunnable;

/** Passes connections on to a local port until it is frozen. It then keeps them open, and neither reads nor answers. */
public final class FreezingProxy implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean frozen;

    public FreezingProxy(int target) throws IOException {
        listener.setReceiveBufferSize(4_096);
        listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
                sockets.addAll(List.of(client, server));
                inBackground(() -> pass(client, server));
                inBackground(() -> pass(server, client));
            }
        });
    }

    public String inFrontOf(String url) {
        return url.replaceFirst(":\\d+/", ":" + listener.getLocalPort() + "/");
    }

    public void freeze() {
        frozen = true;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        sockets.forEach(IOUtils::closeQuietly);
    }

    private void pass(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        byte[] buffer = new byte[1 << 16];
        for (int read = from.getInputStream().read(buffer);
                !frozen;
                read = from.getInputStream().read(buffer)) {
            if (read < 0) {
                to.close();
                return;
            }
            to.getOutputStream().write(buffer, 0, read);
        }
    }

    private static void inBackground(IORunnable work) {
        Thread thread = new Thread(new FutureTask<>(() -> {
            work.run();
            return null;
        }));
        thread.setDaemon(true);
        thread.start();
    }
}

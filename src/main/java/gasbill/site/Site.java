package gasbill.site;

import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.site.data.AccountIndexes;
import gasbill.site.data.SharedStore;
import gasbill.store.Store;
import java.net.SocketException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** The review site's web server, from its start until it is closed. */
public final class Site implements AutoCloseable {
    private final SharedStore store;
    private final AccountIndexes indexes;
    private final ConfigurableApplicationContext server;
    private final URI address;

    /** @throws Refusal if it cannot listen where it is asked to */
    public Site(HomeFolder home, SiteAccess access) {
        // A wrong --db is better named now than on the first page.
        if (home.postgres() != null) {
            home.openToRead().ifPresent(Store::close);
        }
        store = new SharedStore(home);
        indexes = new AccountIndexes(home, store);
        try {
            server = serve(access, List.of(home, access, store, indexes));
        } catch (RuntimeException e) {
            indexes.close();
            store.close();
            throw asRefusalIfCannotListen(e, access);
        }
        address = URI.create(
                "http://" + access.host() + ":" + server.getEnvironment().getProperty("local.server.port") + "/");
    }

    public URI address() {
        return address;
    }

    /** The address, port and proxies go in as arguments, which no environment variable or stray file can override. */
    private static ConfigurableApplicationContext serve(SiteAccess access, List<Object> beans) {
        List<String> arguments = new ArrayList<>(access.proxies().serverArguments());
        arguments.add("--spring.config.location=classpath:site/site.properties");
        arguments.add("--server.address=" + access.address().getHostAddress());
        arguments.add("--server.port=" + access.port());
        // Browsers share cookies between the ports of a machine.
        arguments.add("--server.servlet.session.cookie.name=gasbill" + access.port());
        return new SpringApplicationBuilder(SiteConfiguration.class)
                .web(WebApplicationType.SERVLET)
                .bannerMode(Banner.Mode.OFF)
                .logStartupInfo(false)
                .registerShutdownHook(false)
                .initializers(context -> beans.forEach(bean -> context.getBeanFactory()
                        .registerSingleton(bean.getClass().getName(), bean)))
                .run(arguments.toArray(String[]::new));
    }

    private static RuntimeException asRefusalIfCannotListen(RuntimeException failure, SiteAccess access) {
        if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof SocketException cause) {
            return new Refusal("Cannot listen on port %s of %s: %s. Choose another --port or --address."
                    .formatted(access.port(), access.address().getHostAddress(), cause.getMessage()));
        }
        return failure;
    }

    /** Closes the database first, because the server interrupts its threads as it stops, which harms H2. */
    @Override
    public void close() {
        indexes.close();
        store.close();
        server.close();
    }
}

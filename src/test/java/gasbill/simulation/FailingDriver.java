package gasbill.simulation;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stands in for both JDBC drivers during one command, and passes each commit through a {@link CommitFailure}. */
public final class FailingDriver implements Driver {
    private static final Set<String> WRITES =
            Set.of("executeUpdate", "executeLargeUpdate", "executeBatch", "executeLargeBatch");

    // The connection pool makes its own instance of a driver, so the instances share these.
    private static volatile List<Driver> real = List.of();
    private static volatile CommitFailure failure = CommitFailure.never();

    static <T> T during(CommitFailure planned, Supplier<T> command) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        List<Driver> standIn = List.of(new FailingDriver());
        real = DriverManager.drivers().toList();
        failure = planned;
        swap(real, standIn);
        // The pool asks for H2's driver by name, and turns to this loader when no such driver is registered.
        thread.setContextClassLoader(new ClassLoader(usual) {
            @Override
            public Class<?> loadClass(String name) throws ClassNotFoundException {
                return name.equals("org.h2.Driver") ? FailingDriver.class : super.loadClass(name);
            }
        });
        try {
            return command.get();
        } finally {
            thread.setContextClassLoader(usual);
            swap(standIn, real);
        }
    }

    private static void swap(List<Driver> out, List<Driver> in) {
        try {
            for (Driver driver : out) {
                DriverManager.deregisterDriver(driver);
            }
            for (Driver driver : in) {
                DriverManager.registerDriver(driver);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public @Nullable Connection connect(String url, Properties properties) throws SQLException {
        for (Driver driver : real) {
            if (driver.acceptsURL(url)) {
                return watched(driver.connect(url, properties), failure);
            }
        }
        return null;
    }

    private static Connection watched(Connection connection, CommitFailure failure) {
        return proxy(Connection.class, (self, method, arguments) -> {
            Callable<Object> call = () -> invoke(connection, method, arguments);
            if (method.getName().equals("commit")) {
                return failure.commit(connection, call);
            }
            Object result = call.call();
            return result instanceof Statement statement
                    ? watched(statement, method.getReturnType(), connection, failure)
                    : result;
        });
    }

    /** A write outside a transaction is a commit too. */
    private static Object watched(Statement statement, Class<?> type, Connection connection, CommitFailure failure) {
        return proxy(type, (self, method, arguments) -> {
            Callable<Object> call = () -> invoke(statement, method, arguments);
            return WRITES.contains(method.getName()) && connection.getAutoCommit()
                    ? failure.commit(connection, call)
                    : call.call();
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(FailingDriver.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object invoke(Object target, Method method, Object[] arguments) throws Exception {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    @Override
    public boolean acceptsURL(String url) {
        return true;
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, Properties properties) {
        return new DriverPropertyInfo[0];
    }

    @Override
    public int getMajorVersion() {
        return 1;
    }

    @Override
    public int getMinorVersion() {
        return 0;
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }
}

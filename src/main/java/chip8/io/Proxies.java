package chip8.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Connects through the proxy that the environment names, as curl would, or else through the system's. */
public record Proxies(Map<String, String> environment) {
    private static final int DEFAULT_PORT = 1080;

    static {
        // Java reads both once, at its first connection. Without the second it sends a proxy no password for https.
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    HttpURLConnection open(URI url) throws IOException {
        if (isExempt(url.getHost())) {
            return (HttpURLConnection) url.toURL().openConnection(Proxy.NO_PROXY);
        }
        URI proxy = named(url.getScheme());
        if (proxy == null) {
            return (HttpURLConnection) url.toURL().openConnection();
        }
        Proxy.Type type = proxy.getScheme().startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP;
        InetSocketAddress address =
                new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? DEFAULT_PORT : proxy.getPort());
        HttpURLConnection connection = (HttpURLConnection) url.toURL().openConnection(new Proxy(type, address));
        if (proxy.getRawUserInfo() != null) {
            connection.setAuthenticator(new Login(proxy.getRawUserInfo()));
        }
        return connection;
    }

    /** Whether NO_PROXY lists this host, or a domain that it is in. */
    public boolean isExempt(String host) {
        String dotted = "." + host.toLowerCase(Locale.ROOT);
        return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .anyMatch(entry -> entry.equals("*") || dotted.endsWith("." + entry.replaceFirst("^\\*?\\.", "")));
    }

    private @Nullable URI named(String scheme) throws IOException {
        String own = scheme + "_proxy";
        String name = variable(own).isEmpty() ? "all_proxy" : own;
        String value = variable(name);
        if (value.isEmpty()) {
            return null;
        }
        // The value may hold a password, so the message leaves it out.
        String advice = name.toUpperCase(Locale.ROOT) + " must look like http://host:port or socks5://host:port";
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (proxy.getHost() == null || !String.valueOf(proxy.getScheme()).matches("http|socks5?h?")) {
                throw new IOException(advice);
            }
            return proxy;
        } catch (URISyntaxException problem) {
            throw new IOException(advice, problem);
        }
    }

    private String variable(String name) {
        String lower = environment.getOrDefault(name.toLowerCase(Locale.ROOT), "");
        return (lower.isBlank() ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "") : lower).strip();
    }

    /** Gives the name and password to the proxy, and never to a server. */
    private static final class Login extends Authenticator {
        private final PasswordAuthentication login;

        Login(String userInfo) {
            String[] parts = userInfo.split(":", 2);
            login = new PasswordAuthentication(
                    decode(parts[0]), decode(parts.length > 1 ? parts[1] : "").toCharArray());
        }

        private static String decode(String part) {
            return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY ? login : null;
        }
    }
}

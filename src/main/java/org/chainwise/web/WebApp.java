package org.chainwise.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chainwise.Advisor;
import org.chainwise.knowledge.Resources;
import org.chainwise.model.InvalidInputException;
import org.chainwise.model.Problem;

/** The server, with the guards that every request passes. */
public final class WebApp implements AutoCloseable {
    private static final String POLICY =
            "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d{1,5})?");
    /** The address holds the whole drive, lists and all. */
    private static final int HEADER_BYTES = 64 * 1024;

    private static final Map<String, String> ASSET_TYPES =
            Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private final Javalin server;
    private final String host;

    private WebApp(Advisor advisor, String host, boolean loopback) {
        this.host = host;
        server = Javalin.create(config -> {
            config.showJavalinBanner = false;
            config.startupWatcherEnabled = false;
            config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(HEADER_BYTES));
            // On loopback, compressing costs more time than it saves.
            if (loopback) {
                config.http.disableCompression();
            }
        });
        server.before(request -> guard(request, loopback));
        Stream.of("app.css", "blocks.css", "app.js", "layout.js", "learn.js", "plant.js", "icon.svg")
                .forEach(name -> asset(name, Resources.bytes("org/chainwise/templates/" + name)));
        asset("htmx.js", Resources.bytes("META-INF/resources/webjars/htmx.org/2.0.10/dist/htmx.min.js"));
        new Api(advisor).addTo(server);
        new DrivePages(advisor).addTo(server);
        new TroubleshootPage(advisor).addTo(server);
        new ReferencePages(advisor).addTo(server);
        new LearnPages(advisor).addTo(server);
        new PlantPage(advisor).addTo(server);
        server.exception(
                InvalidInputException.class, (problem, request) -> Replies.refuse(request, 400, problem.problems()));
        server.exception(
                HttpResponseException.class,
                (problem, request) -> Replies.refuse(
                        request,
                        problem.getStatus(),
                        List.of(new Problem("", 0, "", String.valueOf(problem.getMessage())))));
        server.exception(Exception.class, (problem, request) -> {
            System.err.println("chainwise: internal error at " + request.endpointHandlerPath() + ": " + problem);
            Replies.refuse(request, 500, List.of(new Problem("", 0, "", "A fault in Chainwise left no result.")));
        });
    }

    /** Port 0 takes any free one. */
    public static WebApp start(Advisor advisor, String host, int port) {
        try {
            WebApp app = new WebApp(advisor, host, InetAddress.getByName(host).isLoopbackAddress());
            app.server.start(host, port);
            return app;
        } catch (UnknownHostException e) {
            throw new InvalidInputException("--host " + host + " is not an address of this machine.");
        } catch (JavalinException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new InvalidInputException(
                    String.valueOf(cause.getMessage()).contains("in use")
                            ? "port " + port + " is already in use. Choose another with --port."
                            : "cannot listen on " + host + ", port " + port + ": " + cause.getMessage());
        }
    }

    public String address() {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port();
    }

    private void guard(Context request, boolean loopback) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer");
        // Another site's name that resolves to this machine must not get its answers.
        if (loopback
                && !LOOPBACK_HOST
                        .matcher(String.valueOf(request.header("Host")))
                        .matches()
                && !address().equals("http://" + request.header("Host"))) {
            throw new HttpResponseException(403, "This server answers only under its own address, " + address() + ".");
        }
        Replies.refuseOverLimit(request.req().getContentLengthLong());
    }

    private void asset(String name, byte[] content) {
        String type = ASSET_TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8";
        server.get("/assets/" + name, request -> request.contentType(type).result(content));
    }

    @Override
    public void close() {
        server.stop();
    }
}

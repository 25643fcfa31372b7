package org.chainwise.cli;

import java.util.concurrent.CountDownLatch;
import org.chainwise.model.InvalidInputException;
import org.chainwise.web.WebApp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Start the web app and its JSON API.",
        footer = {"", "Example:", "  chainwise serve --port 8080"})
final class ServeCommand extends Job {
    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. 0 takes any free port.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Listen beyond this machine, for example on 0.0.0.0. There is no login.")
    String host = "127.0.0.1";

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new InvalidInputException("--port must be from 0 to 65535.");
        }
        try (WebApp app = WebApp.start(advisor(), host, port)) {
            terminal().out().println("Chainwise is at " + app.address());
            terminal().out().flush();
            new CountDownLatch(1).await();
        }
        return 0;
    }
}

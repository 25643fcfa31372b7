package org.chainwise.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Print a completion script for bash and zsh.",
        footer = {"", "Example:", "  source <(chainwise completion)"})
final class CompletionCommand extends Job {
    @Override
    public Integer call() {
        terminal().out().print(AutoComplete.bash("chainwise", Main.commandLine(terminal(), "")));
        return 0;
    }
}

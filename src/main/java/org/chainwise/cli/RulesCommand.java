package org.chainwise.cli;

import java.util.List;
import org.chainwise.model.RuleInfo;
import org.chainwise.report.ResultJson;
import org.chainwise.report.RuleReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "List the rules.",
        footer = {"", "Example:", "  chainwise rules --format json"})
final class RulesCommand extends Job {
    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        List<RuleInfo> rules = advisor().rules();
        output.write(
                terminal(),
                () -> RuleReport.list(rules, output.units),
                () -> rules.stream().map(ResultJson::rule).toList());
        return 0;
    }
}

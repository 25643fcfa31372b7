package org.chainwise.input;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.chainwise.model.InvalidInputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads YAML as nodes. No object is constructed from it, so tags have no effect. */
final class YamlReader {
    /** To YAML, the usual spelling "chain: #80" is a comment. */
    private static final Pattern HASH_SIZE = Pattern.compile("(?im)^([ -]*chain *: +)(#\\d[\\w-]*)");

    private final String origin;
    private int values;

    private YamlReader(String origin) {
        this.origin = origin;
    }

    static List<Node> read(String origin, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Limits.ALIASES);
        options.setNestingDepthLimit(Limits.NESTING);
        options.setMergeOnCompose(true);
        YamlReader reader = new YamlReader(origin);
        List<Node> documents = new ArrayList<>();
        try {
            String cleaned = HASH_SIZE.matcher(text.replace('\u00a0', ' ')).replaceAll("$1'$2'");
            new Yaml(options)
                    .composeAll(new StringReader(cleaned))
                    .forEach(document -> documents.add(reader.convert(document, 0)));
        } catch (MarkedYAMLException e) {
            throw new InvalidInputException(
                    origin,
                    e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1,
                    "not valid YAML: " + e.getProblem() + ". Write one 'field: value' a line, indented with spaces.");
        } catch (YAMLException e) {
            throw new InvalidInputException(origin, 0, "cannot be read as YAML: " + e.getMessage());
        }
        return documents;
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        int line = node.getStartMark().getLine() + 1;
        if (depth > Limits.NESTING || ++values > Limits.VALUES) {
            throw new InvalidInputException(
                    origin,
                    line,
                    "with its aliases expanded, this is past the limit of " + Limits.NESTING + " levels of nesting or "
                            + Limits.VALUES + " values");
        }
        if (node instanceof MappingNode mapping) {
            List<Node.Entry> entries = new ArrayList<>();
            for (NodeTuple tuple : mapping.getValue()) {
                entries.add(new Node.Entry(
                        tuple.getKeyNode() instanceof ScalarNode key ? key.getValue() : "?",
                        tuple.getKeyNode().getStartMark().getLine() + 1,
                        convert(tuple.getValueNode(), depth + 1)));
            }
            return new Node.Mapping(entries, line);
        }
        if (node instanceof SequenceNode sequence) {
            return new Node.Sequence(
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList(),
                    line);
        }
        return new Node.Scalar(
                node instanceof ScalarNode scalar && !Tag.NULL.equals(node.getTag()) ? scalar.getValue() : "", line);
    }
}

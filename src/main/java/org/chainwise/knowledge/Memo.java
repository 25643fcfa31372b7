package org.chainwise.knowledge;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers a pure function's answers for the keys that a spreadsheet repeats in every row. Bounded and thread-safe. */
public final class Memo<K, V> {
    private static final int MOST = 1000;
    private static final int LONGEST_TEXT = 200;

    private final Map<K, V> answers = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    public Memo(Function<K, V> function) {
        this.function = function;
    }

    public V get(K key) {
        V answer = answers.get(key);
        if (answer == null) {
            answer = function.apply(key);
            if (answers.size() >= MOST) {
                answers.clear();
            }
            if (!(key instanceof String text && text.length() > LONGEST_TEXT)) {
                answers.put(key, answer);
            }
        }
        return answer;
    }
}

package dev.oledsmith.io;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The members of a small JSON object, in order. A project has up to 200,000 such objects, and a hash map for each would double its memory. */
final class FewMembers extends AbstractMap<String, Json> {
    static final int MOST = 24;

    private final List<Json> members;

    FewMembers(Collection<Json> members) {
        this.members = List.copyOf(members);
    }

    @Override
    public @Nullable Json get(Object key) {
        for (Json member : members) {
            if (member.key().equals(key)) {
                return member;
            }
        }
        return null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Json> action) {
        members.forEach(member -> action.accept(member.key(), member));
    }

    @Override
    public Set<Map.Entry<String, Json>> entrySet() {
        Map<String, Json> copy = new LinkedHashMap<>();
        forEach(copy::put);
        return Collections.unmodifiableMap(copy).entrySet();
    }
}

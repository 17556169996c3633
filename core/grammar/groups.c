// Grouping by counting sort, and Tarjan's strongly connected components with an explicit stack.
// Both take linear time.
#include "core/grammar/groups.h"

Groups groups_new(Work *work, uint32_t key_count, const GroupEntries *entries) {
    work_spend(work, key_count + 2 * (uint64_t)entries->count);
    uint32_t *first = NEW_ARRAY(work, uint32_t, (uint64_t)key_count + 1);
    uint32_t *values = NEW_ARRAY(work, uint32_t, entries->count);
    for (uint32_t i = 0; i < entries->count; i++) {
        first[entries->items[i].key]++;
    }
    for (uint32_t key = 0; key < key_count; key++) {
        first[key + 1] += first[key];
    }
    for (uint32_t i = entries->count; i-- > 0;) {
        values[--first[entries->items[i].key]] = entries->items[i].value;
    }
    return (Groups){key_count, first, values};
}

typedef struct {
    uint32_t node;
    uint32_t edge;  // the next to follow
    uint32_t depth; // of the node in `open`, from 1
} Visit;

typedef struct {
    Groups graph;
    uint32_t *low; // the least depth in `open` that a node reaches; 0 if unseen, NONE if finished
    uint32_t *component;
    uint32_t component_count;
    Ids open; // seen, and in no component yet
    VEC(Visit) path;
} Search;

static void enter(Work *work, Search *search, uint32_t node) {
    VEC_PUSH(work, search->open, node);
    search->low[node] = search->open.count;
    VEC_PUSH(work, search->path, (Visit){node, search->graph.first[node], search->open.count});
}

static void leave(Search *search) {
    Visit visit = search->path.items[--search->path.count];
    if (search->low[visit.node] != visit.depth) {
        return;
    }
    while (search->open.count >= visit.depth) {
        uint32_t member = search->open.items[--search->open.count];
        search->low[member] = NONE;
        search->component[member] = search->component_count;
    }
    search->component_count++;
}

static void step(Work *work, Search *search) {
    Visit *visit = &search->path.items[search->path.count - 1];
    if (visit->edge == search->graph.first[visit->node + 1]) {
        leave(search);
        return;
    }
    uint32_t target = search->graph.values[visit->edge];
    if (!search->low[target]) {
        enter(work, search, target); // the edge is looked at again on the way back
        return;
    }
    if (search->low[target] < search->low[visit->node]) {
        search->low[visit->node] = search->low[target];
    }
    visit->edge++;
}

const uint32_t *groups_components(Work *work, Groups graph) {
    work_spend(work, 4 * ((uint64_t)graph.key_count + graph.first[graph.key_count]));
    Search search = {.graph = graph};
    search.low = NEW_ARRAY(work, uint32_t, graph.key_count);
    search.component = NEW_ARRAY(work, uint32_t, graph.key_count);
    for (uint32_t root = 0; root < graph.key_count; root++) {
        if (!search.low[root]) {
            enter(work, &search, root);
        }
        while (search.path.count) {
            step(work, &search);
        }
    }
    return search.component;
}

Groups groups_by_key(Work *work, const uint32_t *keys, uint32_t count) {
    GroupEntries entries = {0};
    VEC_RESERVE(work, entries, count);
    for (uint32_t id = 0; id < count; id++) {
        VEC_PUSH(work, entries, (GroupEntry){keys[id], id});
    }
    return groups_new(work, count, &entries);
}

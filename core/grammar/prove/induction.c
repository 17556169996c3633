// Inclusion by induction on the length of words, as a cyclic proof between sentential forms.
//
// The search grows a graph of claims from `S ⊆ S'`, the most promising first, and now and then asks
// which of them follow (argument.c). Only that and the inferences (claims.c) bear on soundness;
// sample words (sampler.c) merely keep false claims out of the way.
#include "core/grammar/prove/claims.h"
#include "core/grammar/prove/provers.h"

enum { RANK_COUNT = 160, FIRST_ROUND = 8 };

// Small claims near the root come first. These weights did best on the corpus in tests/.
enum { COST_OF_A_SYMBOL = 2, COST_OF_ONE_SYMBOLS_CASES = 1 };
static const uint32_t STAGE_COSTS[] = {[STAGE_CUT] = 1, [STAGE_CASES] = 5, [STAGE_LONG_CUT] = 8};

typedef struct {
    uint32_t claim;
    Stage stage;
    uint32_t distance; // the cost of the inferences between the root and it
} Lead;

// A priority queue with a bucket for each rank.
typedef struct {
    VEC(Lead) buckets[RANK_COUNT];
    uint32_t taken[RANK_COUNT];
    uint32_t lowest;
    Ids seen; // by claim: the last round in which it was taken
    uint32_t round;
} Agenda;

static uint32_t slot_of(Lead lead) {
    return lead.claim * STAGE_COUNT + lead.stage;
}

static void offer(Claims *claims, Agenda *agenda, Lead lead) {
    const Claim *claim = &claims->claims.items[lead.claim];
    uint32_t rank = lead.distance + COST_OF_A_SYMBOL * (claim->left.length + claim->right.length);
    while (agenda->seen.count <= slot_of(lead)) {
        VEC_PUSH(claims->work, agenda->seen, 0);
    }
    if (rank < RANK_COUNT && !claims->argument.proved.items[lead.claim] &&
        agenda->seen.items[slot_of(lead)] != agenda->round) {
        VEC_PUSH(claims->work, agenda->buckets[rank], lead);
        agenda->lowest = rank < agenda->lowest ? rank : agenda->lowest;
    }
}

static bool take(Agenda *agenda, Lead *lead) {
    while (agenda->lowest < RANK_COUNT) {
        uint32_t *taken = &agenda->taken[agenda->lowest];
        if (*taken == agenda->buckets[agenda->lowest].count) {
            agenda->lowest++;
            continue;
        }
        *lead = agenda->buckets[agenda->lowest].items[(*taken)++];
        if (agenda->seen.items[slot_of(*lead)] != agenda->round) {
            agenda->seen.items[slot_of(*lead)] = agenda->round;
            return true;
        }
    }
    return false;
}

static void offer_premises(Claims *claims, Agenda *agenda, Inference inference, uint32_t distance) {
    const Premise *premises = claims->argument.premises.items;
    work_spend(claims->work, 4 * (uint64_t)(inference.end - inference.first));
    for (uint32_t p = inference.first; p < inference.end; p++) {
        if (claims->claims.items[premises[p].claim].refuted) {
            return;
        }
    }
    for (uint32_t p = inference.first; p < inference.end; p++) {
        // A claim about a part of the word is likely to serve again, so it counts as nearer.
        uint32_t away = premises[p].shorter ? distance * 3 / 4 : distance;
        offer(claims, agenda, (Lead){premises[p].claim, STAGE_PARSE, away});
    }
}

static void offer_what_follows(Claims *claims, Agenda *agenda, Lead lead) {
    const Claim *claim = &claims->claims.items[lead.claim];
    Expansion found = claim->stages[lead.stage];
    work_spend(claims->work, 8);
    for (uint32_t i = found.first; i < found.end; i++) {
        offer_premises(claims, agenda, claims->argument.inferences.items[i], lead.distance);
    }
    for (Stage stage = STAGE_CUT; lead.stage == STAGE_PARSE && stage < STAGE_COUNT; stage++) {
        bool single = stage == STAGE_CASES && claim->left.length == 1;
        uint32_t cost = single ? COST_OF_ONE_SYMBOLS_CASES : STAGE_COSTS[stage];
        offer(claims, agenda, (Lead){lead.claim, stage, lead.distance + cost});
    }
}

// Walks down from the root, past what is proved, and expands up to `most` claims. Returns how many.
static uint32_t explore(Claims *claims, Agenda *agenda, uint32_t root, uint32_t most) {
    agenda->round++;
    for (uint32_t rank = 0; rank < RANK_COUNT; rank++) {
        agenda->buckets[rank].count = agenda->taken[rank] = 0;
    }
    offer(claims, agenda, (Lead){root, STAGE_PARSE, 0});
    uint32_t expanded = 0;
    for (Lead lead; expanded < most && take(agenda, &lead);) {
        const bool *proved = claims->argument.proved.items;
        if (proved[lead.claim] || proved[root]) {
            continue;
        }
        if (!claims->claims.items[lead.claim].stages[lead.stage].done) {
            claims_expand(claims, lead.claim, lead.stage);
            expanded++;
        }
        if (!claims->claims.items[lead.claim].refuted) {
            offer_what_follows(claims, agenda, lead);
        }
    }
    return expanded;
}

static bool show_inclusion(Claims *claims, Agenda *agenda, Symbol inner, Symbol outer) {
    const Joint *joint = claims->joint;
    if (joint->nullable[inner] && !joint->nullable[outer]) {
        return false;
    }
    if (!joint->solid[inner]) {
        return true;
    }
    uint32_t root = claims_add(claims, (Word){&inner, 1}, (Word){&outer, 1});
    for (uint32_t total = 0; root != NONE && !claims->argument.proved.items[root];) {
        uint32_t expanded = explore(claims, agenda, root, FIRST_ROUND + total / 4);
        total += expanded;
        argument_settle(claims->work, &claims->argument);
        if (expanded == 0) {
            return claims->argument.proved.items[root];
        }
    }
    return root != NONE;
}

void prove_by_induction(Work *work, const Grammar *left, const Grammar *right, Proof *proof) {
    Claims claims = {.work = work, .joint = joint_new(work, left, right)};
    Agenda *agenda = NEW(work, Agenda);
    const Symbol *starts = claims.joint->starts;
    if (!proof->left_in_right) {
        proof->left_in_right = show_inclusion(&claims, agenda, starts[0], starts[1]);
    }
    if (proof->left_in_right && !proof->right_in_left) {
        proof->right_in_left = show_inclusion(&claims, agenda, starts[1], starts[0]);
    }
}

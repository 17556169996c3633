// Inclusion by induction on the length of words, as a cyclic proof between sentential forms.
//
// The search grows a graph of claims from `S ⊆ S'`, the most promising first, and now and then asks
// which of them follow (argument.c). Only that and the inferences (claims.c) bear on soundness;
// sample words (joint.c) merely keep false claims out of the way.
#include "core/grammar/prove/claims.h"
#include "core/grammar/prove/provers.h"

enum { RANK_COUNT = 96, FIRST_ROUND = 8 };

typedef struct {
    uint32_t claim;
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

static void offer(Claims *claims, Agenda *agenda, Lead lead) {
    const Claim *claim = &claims->claims.items[lead.claim];
    uint32_t rank = lead.distance + claim->left.length + claim->right.length;
    while (agenda->seen.count <= lead.claim) {
        VEC_PUSH(claims->work, agenda->seen, 0);
    }
    if (rank < RANK_COUNT && !claims->argument.proved.items[lead.claim] &&
        agenda->seen.items[lead.claim] != agenda->round) {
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
        if (agenda->seen.items[lead->claim] != agenda->round) {
            agenda->seen.items[lead->claim] = agenda->round;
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
        offer(claims, agenda, (Lead){premises[p].claim, distance + inference.cost});
    }
}

// Walks down from the root, past what is proved, and expands up to `most` claims. Returns how many.
static uint32_t explore(Claims *claims, Agenda *agenda, uint32_t root, uint32_t most) {
    agenda->round++;
    for (uint32_t rank = 0; rank < RANK_COUNT; rank++) {
        agenda->buckets[rank].count = agenda->taken[rank] = 0;
    }
    offer(claims, agenda, (Lead){root, 0});
    uint32_t expanded = 0;
    for (Lead lead; expanded < most && take(agenda, &lead);) {
        if (!claims->claims.items[lead.claim].expanded) {
            claims_expand(claims, lead.claim);
            expanded++;
        }
        Claim claim = claims->claims.items[lead.claim];
        for (uint32_t i = claim.first; i < claim.end && !claim.refuted; i++) {
            offer_premises(claims, agenda, claims->argument.inferences.items[i], lead.distance);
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
        uint32_t expanded = explore(claims, agenda, root, FIRST_ROUND + total / 8);
        if (expanded == 0) {
            return false;
        }
        total += expanded;
        argument_settle(claims->work, &claims->argument);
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

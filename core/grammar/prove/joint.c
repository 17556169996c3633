// A left form's samples are drawn from the grammar of cases, so none of them is empty.
#include "core/grammar/prove/joint.h"

#include "core/grammar/normal_forms.h"

enum { SAMPLES_OF_A_FORM = 12, SAMPLES_AT_A_GLANCE = 1 };

Joint *joint_new(Work *work, const Grammar *first, const Grammar *second) {
    Joint *joint = NEW(work, Joint);
    Grammar *whole = grammar_new(work, first->terminal_count);
    joint->starts[0] = grammar_append(work, whole, grammar_trim(work, first));
    joint->first_of_second = grammar_symbol_count(whole);
    joint->starts[1] = grammar_append(work, whole, grammar_trim(work, second));
    joint->whole = whole;
    joint->rules = grammar_rules_by_left(work, whole);
    joint->nullable = grammar_nullable(work, whole);
    const Grammar *cases = grammar_without_units(work, grammar_without_epsilon(work, whole));
    joint->solid = grammar_productive(work, cases);
    joint->cases = grammar_with_rules(work, cases, grammar_productive_rules(work, cases));
    joint->case_rules = grammar_rules_by_left(work, joint->cases);
    joint->sampler = sampler_new(work, joint->cases, grammar_all_terminal_first(work, whole));
    return joint;
}

uint32_t joint_form(Work *work, Joint *joint, Word left) {
    return intern_word(work, &joint->forms, left);
}

bool joint_plausible(Work *work, Joint *joint, uint32_t left_form, Word right, Effort effort) {
    Word left = interned_word(&joint->forms, left_form);
    uint32_t wanted = effort == EFFORT_FULL ? SAMPLES_OF_A_FORM : SAMPLES_AT_A_GLANCE;
    // Claims about one symbol are used everywhere, so they get the most.
    wanted = left.length == 1 ? MOST_SAMPLES : wanted;
    // Most false claims fail on the first samples, so each is drawn only when it is needed.
    for (uint32_t i = 0;; i++) {
        Ids samples = sampler_draw(work, joint->sampler, left_form, left, i < wanted ? i + 1 : 0);
        if (i == samples.count) {
            return true;
        }
        if (!sampler_derives(work, joint->sampler, right, samples.items[i])) {
            return false;
        }
    }
}

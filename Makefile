# A thin front to CMake. Each target first installs the system packages that it lacks.
#
#   make              build build/automark
#   make demo         mark the example class into reports/latest
#   make test         run the unit, end-to-end and browser tests; TESTS=regex picks some
#   make lint         run clang-format, clang-tidy, shellcheck, flake8, ESLint and tsc
#   make bench        run the benchmarks; BENCH=name picks some
#   make fuzz         run each fuzzer for FUZZ_SECONDS; FUZZ=name picks some
#   make reliability  inject faults, disturb `grade`, and compare builds and threads
#   make coverage     report the branch coverage of core/
#   make example      refresh reports/example
#   make dist         build a .deb, a source archive and a static binary into dist/
#   make clean        remove the build folders, dist and reports/latest

BUILD ?= build
CMAKE_FLAGS ?=
FUZZ_SECONDS ?= 600
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)

# As a variable it only applies to a new build folder, so one made by hand keeps its generator.
export CMAKE_GENERATOR ?= Ninja
MAKEFLAGS += --no-print-directory

NEED = marker/packaging/install-packages
CONFIGURE = cmake -S . -B $(BUILD) --log-level=WARNING $(CMAKE_FLAGS)
GRADE_EXAMPLE = $(BUILD)/automark grade rubrics/example.yaml submissions-example
C_FOLDERS = core marker tests
SCRIPTS = grep -rlE --exclude='*.case' '^.!/(bin/|usr/bin/env )(ba)?sh' .ci marker rubrics tests

.PHONY: all demo test lint bench fuzz reliability coverage example dist clean
.NOTPARALLEL:

all:
	@$(NEED) build
	@$(CONFIGURE) $(if $(wildcard $(BUILD)/CMakeCache.txt),,-DBUILD_TESTING=OFF)
	@cmake --build $(BUILD) --parallel $(JOBS) --target automark manual_pages

demo: all
	$(GRADE_EXAMPLE) -o reports/latest

example: all
	$(GRADE_EXAMPLE) -o reports/example

node_modules/.package-lock.json: package-lock.json
	@$(NEED) node
	npm ci --ignore-scripts --no-audit --no-fund

test: node_modules/.package-lock.json
	@$(NEED) build wasm test node browser
	@$(CONFIGURE) -DBUILD_TESTING=ON
	@cmake --build $(BUILD) --parallel $(JOBS)
	@cd $(BUILD) && ctest --parallel $(JOBS) --output-on-failure --no-tests=error \
		$(if $(TESTS),-R '$(TESTS)')

lint: node_modules/.package-lock.json
	@$(NEED) build test node lint bench
	@$(CONFIGURE) -DBUILD_TESTING=ON
	find $(C_FOLDERS) -name '*.[ch]' | xargs clang-format --dry-run --Werror
	$(SCRIPTS) | xargs shellcheck
	flake8 --max-line-length 100 --extend-ignore E203 tests
	node_modules/.bin/eslint --max-warnings 0
	node_modules/.bin/tsc
	find $(C_FOLDERS) -name '*.c' | xargs -P $(JOBS) -n 8 clang-tidy -p $(BUILD) --quiet \
		--extra-arg=-fno-caret-diagnostics

bench: all node_modules/.package-lock.json
	@$(NEED) test bench node browser
	@$(CONFIGURE) -DBUILD_TESTING=ON
	@cmake --build $(BUILD) --parallel $(JOBS) --target bench_libfa_loop bench_libfa_race
	@python3 -B tests/bench/run.py $(BUILD)/automark $(BENCH)

fuzz: override BUILD = build-fuzz
fuzz:
	@$(NEED) build test fuzz
	@$(CONFIGURE) -DCMAKE_C_COMPILER=clang -DAUTOMARK_FUZZ=ON -DAUTOMARK_WEB=OFF
	@cmake --build $(BUILD) --parallel $(JOBS) --target automark fuzzers
	@python3 -B tests/fuzz/run.py $(BUILD) $(FUZZ_SECONDS) $(FUZZ)

reliability:
	@$(NEED) build test threads
	@$(CONFIGURE) -DBUILD_TESTING=ON
	@cmake --build $(BUILD) --parallel $(JOBS) --target automark judge_faults
	AUTOMARK_SOAK=100 $(BUILD)/tests/judge_faults
	python3 -B tests/reliability/interrupt.py $(BUILD)/automark
	@cmake -S . -B build-threads --log-level=WARNING -DBUILD_TESTING=OFF -DAUTOMARK_WEB=OFF \
		-DCMAKE_C_COMPILER=clang -DCMAKE_C_FLAGS=-fsanitize=thread -DCMAKE_BUILD_TYPE=Debug \
		-DCMAKE_C_FLAGS_DEBUG='-O1 -gline-tables-only'
	@cmake --build build-threads --parallel $(JOBS) --target automark
	python3 -B tests/reliability/same_bytes.py $(BUILD)/automark build-threads/automark

# gcov counts some branches as -1 where longjmp leaves a function, which gcovr cannot parse.
coverage: override BUILD = build-coverage
coverage:
	@$(NEED) build test coverage
	@$(CONFIGURE) -DAUTOMARK_WEB=OFF -DCMAKE_C_FLAGS=--coverage -DCMAKE_BUILD_TYPE=Debug \
		-DCMAKE_C_FLAGS_DEBUG=-O0
	@cmake --build $(BUILD) --parallel $(JOBS)
	@find $(BUILD) -name '*.gcda' -delete
	@cd $(BUILD) && ctest --parallel $(JOBS) --output-on-failure -E '^browser/'
	gcovr -j $(JOBS) --filter core/ --branches --sort-uncovered --print-summary --txt - \
		--gcov-ignore-parse-errors --html-details $(BUILD)/coverage.html $(BUILD)/CMakeFiles/core.dir

# Debian's zsh does not look in /usr/share/zsh/site-functions.
dist: override BUILD = build-dist
dist:
	@$(NEED) build wasm dist
	@$(CONFIGURE) -DBUILD_TESTING=OFF -DAUTOMARK_STATIC=ON -DCMAKE_INSTALL_PREFIX=/usr \
		-DAUTOMARK_ZSH_DIR=share/zsh/vendor-completions
	@cmake --build $(BUILD) --parallel $(JOBS)
	@marker/packaging/collect $(BUILD)

clean:
	rm -rf $(BUILD) build-dist build-fuzz build-threads build-coverage dist reports/latest

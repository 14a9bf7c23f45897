.PHONY: run build test lint promises release cross bench fuzz screenshots package wheel python windows notices

build:
	@.ci/install build
	go build -o torsionscope .

# FILE, if given, is opened.
run: build
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ] || [ "$$(uname)" = Darwin ]; then \
		./torsionscope $(FILE); \
	else \
		./torsionscope generate klein | ./torsionscope plot - --dim 2 --title "Klein bottle" -o klein-bottle.png && \
		echo "There is no display, so the Klein bottle example was drawn in $$PWD/klein-bottle.png"; \
	fi

test:
	@.ci/install build test
	@$(MAKE) --no-print-directory lint cross
	go test ./...
	@$(MAKE) --no-print-directory promises
	CGO_ENABLED=0 go test ./compute/internal/bigint ./compute/internal/modular
	go test -race -short ./compute ./compute/burst ./compute/internal/work ./views ./app/internal/job ./app/internal/safefile ./app/internal/window/...
	go test -tags e2e -count 1 -run TestRealWindow ./app
	@$(MAKE) --no-print-directory python

lint:
	@unformatted=$$(gofmt -l .); [ -z "$$unformatted" ] || { echo "Run gofmt on: $$unformatted"; exit 1; }
	go vet -tags e2e ./...
	go tool staticcheck -tags e2e ./...

# The exported names, commands, flags and saved files of the last release still work.
PROMISES = go test -count 1 -run 'TestReleased' ./app/internal/cli ./app/internal/released
promises:
	$(PROMISES)

# Records this tree as the last release, once it has kept the promises of the one before.
release: promises
	$(PROMISES) -args -release

# The command line alone, static, for clusters and other systems.
cross:
	CGO_ENABLED=0 GOOS=linux go build -o dist/torsionscope-cli .
	CGO_ENABLED=0 GOOS=windows GOARCH=amd64 go build -o dist/torsionscope-cli.exe .
	CGO_ENABLED=0 GOOS=darwin GOARCH=arm64 go build -o dist/torsionscope-cli-macos .
	@[ "$$(uname)" != Linux ] || { ! ldd dist/torsionscope-cli >/dev/null 2>&1 && dist/torsionscope-cli generate rp2 | dist/torsionscope-cli group - --at 0.7,1 | grep -x Z/2; }

# DATA, if given, is a folder of data files. ONLY, if given, names the parts to run. RELEASED, if given,
# is the last release's program, which is otherwise built from the history.
bench: build
	@.ci/install bench
	go run ./app/internal/bench -data "$(DATA)" -only "$(ONLY)" -released "$(RELEASED)" ./torsionscope
	[ -n "$(ONLY)" ] || go test -run '^$$' -bench . ./plotting ./compute/internal/matching

# Each target runs for FUZZTIME on one core, FUZZJOBS of them at a time. ONLY, if given, is a pattern for their names.
FUZZTIME = 2m
FUZZJOBS = 2
fuzz:
	@for package in $$(grep -rl --include '*_test.go' '^func Fuzz' . | sed 's|/[^/]*$$||' | sort -u); do \
		targets=$$(go test -list '^Fuzz.*$(ONLY)' $$package) || exit 1; \
		echo "$$targets" | grep '^Fuzz' | xargs -r -P $(FUZZJOBS) -I TARGET \
			go test -run '^$$' -fuzz '^TARGET$$' -fuzztime $(FUZZTIME) -parallel 1 $$package || exit 1; \
	done

screenshots:
	@.ci/install build test
	go test -tags e2e -count 1 -run TestRealWindow ./app -args -screenshots "$(CURDIR)/docs/images"

package:
	@.ci/install build package
	@.ci/package

# The Python package, with the static command line inside. GOOS and GOARCH, if given, choose another platform.
wheel:
	@.ci/install wheel
	@.ci/wheel dist

# Checks the Python source, and tests the package as pip installs it.
python:
	@.ci/install wheel python
	@.ci/test-python

windows:
	@.ci/install windows
	CGO_ENABLED=1 GOOS=windows GOARCH=amd64 CC=x86_64-w64-mingw32-gcc go build -ldflags -H=windowsgui -o dist/torsionscope.exe .

notices:
	.ci/notices > assets/notices.new && mv assets/notices.new assets/notices.txt || { rm -f assets/notices.new; exit 1; }

.PHONY: run build test test-more lint promises release bench fuzz screenshots notices python
.PHONY: dist package wheel cross windows debian wine qemu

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

# DATA, if given, is a folder of data files. ONLY, if given, names the parts to run.
bench: build
	@.ci/install bench
	go run ./app/internal/bench -data "$(DATA)" -only "$(ONLY)" ./torsionscope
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

# Checks the Python source, and tests the package as pip installs it.
python:
	@.ci/install wheel python
	@.ci/test-python

notices:
	.ci/notices > assets/notices.new && mv assets/notices.new assets/notices.txt || { rm -f assets/notices.new; exit 1; }

# Every package, with checksums, in dist/.
dist:
	@.ci/install build deb windows wheel
	@.ci/dist deb windows static wheel

package:
	@.ci/install build deb
	@.ci/dist deb

# The Python package, with the static command line inside. GOOS and GOARCH, if given, choose another platform.
wheel:
	@.ci/install wheel
	@.ci/wheel dist

# Programs with no package around them.
cross:
	GOOS=linux .ci/program dist/torsionscope-cli
	GOOS=windows GOARCH=amd64 .ci/program dist/torsionscope-cli.exe
	GOOS=darwin GOARCH=arm64 .ci/program dist/torsionscope-cli-macos

windows:
	@.ci/install windows
	GOOS=windows GOARCH=amd64 .ci/program dist/torsionscope.exe desktop

# Each of these builds a package, and uses it on a system like the one that it is for.
debian: package
	@.ci/install test debian
	.ci/try/debian

wine:
	@.ci/install test windows wine
	@.ci/dist windows
	.ci/try/wine

qemu:
	@.ci/install qemu
	@.ci/dist static
	.ci/try/qemu

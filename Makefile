.PHONY: run build test test-more lint promises release bench fuzz screenshots notices python
.PHONY: test-install test-static test-go test-packages test-window
.PHONY: dist package wheel cross windows debian wine qemu
MAKEFLAGS += --no-print-directory

# cgo learns that a name N is not a type from the error in "N *__cgo_undefined__2;". For each of OpenGL's thousands of names,
# GCC then looks for a better spelling among all the others, which takes minutes. With this macro it is a syntax error instead.
export CGO_CPPFLAGS := $(filter-out -D__cgo_undefined%,$(CGO_CPPFLAGS)) -D__cgo_undefined__2=const*pointer
# The C only passes calls on to OpenGL, the window system and GMP, so only the packages wait for it to be optimised.
export CGO_CFLAGS ?= -O0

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

# What needs no C is compiled while the system packages arrive. Go commands that run together would each compile what they
# share, so they start once that is in the cache.
test:
	@.ci/install
	@$(MAKE) -j 2 test-install test-static
	@$(MAKE) -j 4 python test-go

test-install:
	@.ci/install build test

test-static: export CGO_ENABLED = 0
test-static:
	GOGC=400 go build . tool
	go test -vet=off ./compute/internal/bigint ./compute/internal/modular

test-go:
	GOGC=400 go build ./...
	@$(MAKE) test-window test-packages lint

test-packages:
	nice go test -vet=off -timeout 30m -skip TestReleased ./...
	nice $(PROMISES)

# It mostly waits, and then needs a core at once, so the checks beside it are nice.
test-window:
	go test -vet=off -tags e2e -count 1 -run TestRealWindow ./app

# The checks that each compile everything again: for other systems, and for the race detector. The tag ci leaves out OpenGL.
test-more:
	@.ci/install build
	GOGC=400 CGO_ENABLED=0 GOOS=windows GOARCH=amd64 go build -gcflags 'all=-N -l -dwarf=false' -ldflags '-s -w' -o /dev/null .
	GOGC=400 CGO_ENABLED=0 GOOS=darwin GOARCH=arm64 go build -gcflags 'all=-N -l -dwarf=false' -ldflags '-s -w' -o /dev/null .
	go test -race -short -vet=off -timeout 30m -tags ci -gcflags all=-dwarf=false \
		./compute ./compute/burst ./compute/internal/work ./views ./app/internal/job ./app/internal/safefile ./app/internal/window/...

lint:
	@unformatted=$$(gofmt -l .); [ -z "$$unformatted" ] || { echo "Run gofmt on: $$unformatted"; exit 1; }
	GOGC=400 nice go vet -tags e2e ./...
	GOGC=200 nice go tool staticcheck -tags e2e ./...

# The exported names, commands, flags and saved files of the last release still work.
PROMISES = go test -vet=off -count 1 -run 'TestReleased' ./app/internal/cli ./app/internal/released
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
	@nice .ci/test-python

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

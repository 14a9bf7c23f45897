package cli

import (
	"context"
	"errors"
	"strings"
	"testing"

	"torsionscope/app/internal/source"
)

// statusAfter runs the program with work in place of its window.
func statusAfter(ctx context.Context, work func(context.Context) error) (status int, notes string) {
	var out strings.Builder
	status = Run(ctx, nil, Environment{Out: &out, Err: &out, OpenWindow: func(ctx context.Context, _ source.Request, _ []string) error { return work(ctx) }})
	return status, out.String()
}

func TestACancelGivesStatus130WhateverItsCause(t *testing.T) {
	ctx, cancel := context.WithCancelCause(context.Background())
	status, notes := statusAfter(ctx, func(ctx context.Context) error {
		cancel(errors.New("interrupt signal received"))
		<-ctx.Done()
		return context.Cause(ctx)
	})
	if status != 130 || notes != "cancelled\n" {
		t.Errorf("status %d: %s", status, notes)
	}
}

func TestAPanicIsAnInternalError(t *testing.T) {
	status, notes := statusAfter(context.Background(), func(context.Context) error { panic("a mistake") })
	if status != 1 || notes != "torsionscope: internal error: a mistake\n" {
		t.Errorf("status %d: %s", status, notes)
	}
}

import fc from 'fast-check';

// Property tests see the same inputs on every run; HEADROOM_TEST_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.HEADROOM_TEST_SEED ?? 1) });

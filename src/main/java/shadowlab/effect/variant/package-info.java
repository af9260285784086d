/** The text of a built-in effect in one scene: its options resolved, and its faults patched in. */
package shadowlab.effect.variant;

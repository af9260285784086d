/** What a step or the sandbox shows of a scene, and how input changes it. */
package shadowlab.presentation;

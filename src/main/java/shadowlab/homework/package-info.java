/** Hand-ins: writing and reading them, marking them, and the table of marks. */
package shadowlab.homework;

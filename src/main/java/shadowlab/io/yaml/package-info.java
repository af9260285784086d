/** YAML that knows its lines, as people really type it. */
package shadowlab.io.yaml;

package i750.toolchain.run;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Outcomes as JUnit XML: a suite for each script. */
public final class JUnitReport {
    private JUnitReport() {}

    public static byte[] of(List<Outcome> outcomes) {
        Map<String, List<Outcome>> suites = outcomes.stream()
                .collect(Collectors.groupingBy(Outcome::script, LinkedHashMap::new, Collectors.toList()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            open(xml, "testsuites", "i750", outcomes);
            for (Map.Entry<String, List<Outcome>> suite : suites.entrySet()) {
                open(xml, "testsuite", suite.getKey(), suite.getValue());
                for (Outcome outcome : suite.getValue()) {
                    testCase(xml, outcome);
                }
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        bytes.write('\n');
        return bytes.toByteArray();
    }

    private static void open(XMLStreamWriter xml, String element, String name, List<Outcome> outcomes)
            throws XMLStreamException {
        start(
                xml,
                element,
                name,
                outcomes.stream().mapToLong(Outcome::nanoseconds).sum());
        xml.writeAttribute("tests", Integer.toString(outcomes.size()));
        xml.writeAttribute(
                "failures",
                Long.toString(
                        outcomes.stream().filter(outcome -> !outcome.passed()).count()));
        xml.writeAttribute("errors", "0");
    }

    private static void testCase(XMLStreamWriter xml, Outcome outcome) throws XMLStreamException {
        start(xml, "testcase", outcome.name().isEmpty() ? outcome.script() : outcome.name(), outcome.nanoseconds());
        xml.writeAttribute("classname", legal(outcome.script()));
        xml.writeAttribute("file", legal(outcome.span().file()));
        xml.writeAttribute("line", Integer.toString(outcome.span().line()));
        if (!outcome.passed()) {
            xml.writeStartElement("failure");
            xml.writeAttribute("message", legal(outcome.failures().get(0).message()));
            xml.writeCharacters(legal(outcome.report()));
            xml.writeEndElement();
        }
        if (!outcome.written().isEmpty()) {
            // This is how Jenkins and GitLab are told of a test's files.
            xml.writeStartElement("system-out");
            for (Path file : outcome.written()) {
                xml.writeCharacters(legal("[[ATTACHMENT|" + file.toAbsolutePath() + "]]\n"));
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static void start(XMLStreamWriter xml, String element, String name, long nanoseconds)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", legal(name));
        xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", nanoseconds / 1e9));
    }

    /** XML has no way to write most control characters. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "?");
    }
}

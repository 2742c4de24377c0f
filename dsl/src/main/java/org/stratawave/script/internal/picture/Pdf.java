package org.stratawave.script.internal.picture;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Writes a figure as a PDF page of its own size. Text becomes outlines, so no font is needed to view it. */
final class Pdf {
    private Pdf() {}

    static void write(Figure figure, OutputStream stream) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDRectangle size = new PDRectangle((float) figure.width, (float) figure.height);
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
            figure.draw(graphics);
            graphics.dispose();
            PDPage page = new PDPage(size);
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            document.save(stream);
        }
    }
}

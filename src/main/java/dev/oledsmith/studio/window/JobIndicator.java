package dev.oledsmith.studio.window;

import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** Shows the job that is running, with a button to cancel it. */
final class JobIndicator extends HBox {
    JobIndicator(Jobs jobs) {
        getStyleClass().add("job-indicator");
        var progress = new ProgressBar();
        var title = new Label();
        var cancel = new Button("Cancel");
        progress.setAccessibleText("Working");
        cancel.setId("cancel-job");
        cancel.setOnAction(event -> jobs.cancel());
        getChildren().addAll(progress, title, cancel);
        Runnable update = () -> {
            List<Jobs.Job> running = jobs.running();
            Widgets.show(this, !running.isEmpty());
            Widgets.show(cancel, running.stream().anyMatch(Jobs.Job::cancellable));
            title.setText(running.isEmpty() ? "" : running.get(0).title() + "…");
            // An indeterminate bar animates even while unseen.
            progress.setProgress(running.isEmpty() ? 0 : ProgressBar.INDETERMINATE_PROGRESS);
        };
        jobs.running().addListener((ListChangeListener<Jobs.Job>) change -> update.run());
        update.run();
    }
}

"""An import's page: the preview of a draft, then what it would do or did, with its progress."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from core.access import may, required_access
from core.errors import REFUSALS, as_refusal
from core.models import ImportJob, Role
from imports import drafts, jobs
from imports.kinds import KINDS
from imports.pages import preview
from imports.pages.wording import for_the_page, target_label, values_in_words
from tabular.read_as import ReadAs
from web.pages import own, page, render


@page(Role.VIEWER)
def import_page(request: HttpRequest, pk: str) -> HttpResponse:
    job = own(request, ImportJob.objects.all(), pk)
    is_draft = job.status == ImportJob.Status.DRAFT
    if request.method == "POST":
        try:
            return preview.correct(request, job) if is_draft else _act(request, job)
        except REFUSALS as error:
            messages.error(request, as_refusal(error).detail)
            return redirect("import", job.pk)
    if is_draft and job.file:
        return preview.show(request, job)
    report = {} if is_draft else job.report or {}
    counts = {name: n for name, n in report.items() if type(n) is int and name != "readings_read"}
    read_as = ReadAs.model_validate(report["read_as"]) if "read_as" in report else None
    assumed = read_as.assumed if read_as else []
    return render(
        request,
        "imports/import.html",
        f"Import of {job}",
        job=job,
        report=report,
        counts=counts,
        error=for_the_page(job.error),
        errors=[f | {"cause": for_the_page(f["cause"])} for f in report.get("errors", [])],
        assumed=map(for_the_page, assumed),
        warnings=[for_the_page(w) for w in report.get("warnings", []) if w not in assumed],
        read_as=read_as,
        changes=[
            entry | {"values": values_in_words(job.kind, entry["values"])}
            for entry in report.get("preview", [])
        ],
        columns=[(target_label(job.kind, c.field), c) for c in read_as.columns] if read_as else [],
        plain_columns=[
            (target_label(job.kind, field), column)
            for field, column in report.get("columns", {}).items()
        ],
        is_draft=is_draft,
        may_store=may(request, KINDS[job.kind].role),
        has_valid_rows=job.kind != "spectra" and not job.options.get("skip_invalid"),
    )


def _act(request: HttpRequest, job: ImportJob) -> HttpResponse:
    access, posted = required_access(request), request.POST
    if "revise" in posted:
        following = drafts.revise(access, job, job.kind, job.options)
    else:
        following = jobs.apply(
            access,
            job,
            skip_invalid="skip_invalid" in posted,
            save_mapping=posted.get("save_mapping", "").strip(),
        )
    return redirect("import", following.pk)

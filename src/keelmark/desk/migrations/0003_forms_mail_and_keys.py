"""Drafts, notices by mail, second factors, signing keys, and the gap after a restore."""

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import keelmark.desk.models


class Migration(migrations.Migration):
    dependencies = [
        ("desk", "0002_append_only"),
    ]

    operations = [
        migrations.CreateModel(
            name="Gap",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("known_until", models.DateTimeField()),
                ("found", models.DateTimeField(default=django.utils.timezone.now)),
                ("last_number", models.PositiveIntegerField(default=0)),
                ("lost", models.JSONField(default=list)),
                ("settled", models.DateTimeField(null=True)),
            ],
        ),
        migrations.CreateModel(
            name="Notice",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("recipient", models.CharField(max_length=254)),
                ("subject", models.TextField()),
                ("body", models.TextField()),
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                ("due", models.DateTimeField(default=django.utils.timezone.now)),
                ("failure", models.TextField(blank=True)),
            ],
        ),
        migrations.CreateModel(
            name="SigningKey",
            fields=[
                ("fingerprint", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("chain", models.TextField()),
                ("revoked_on", models.DateField(null=True)),
                ("retired", models.BooleanField(default=False)),
                ("held_at", models.DateTimeField(null=True)),
                ("held_link", models.PositiveIntegerField(default=0)),
            ],
        ),
        migrations.AddField(
            model_name="account",
            name="email",
            field=models.CharField(blank=True, default="", max_length=254),
        ),
        migrations.AddField(
            model_name="account",
            name="language",
            field=models.CharField(blank=True, default="", max_length=20),
        ),
        migrations.AddField(
            model_name="account",
            name="name",
            field=models.CharField(blank=True, default="", max_length=100),
        ),
        migrations.AddField(
            model_name="account",
            name="otp_key",
            field=models.CharField(blank=True, default="", max_length=40),
        ),
        migrations.AddField(
            model_name="account",
            name="otp_step",
            field=models.BigIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="account",
            name="unconfirmed",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="certificate",
            name="reminded",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="certificate",
            name="signed",
            field=models.CharField(db_index=True, default="", max_length=64),
        ),
        migrations.AddField(
            model_name="certificate",
            name="unconfirmed_since",
            field=models.DateField(null=True),
        ),
        migrations.AddField(
            model_name="invitation",
            name="given_to",
            field=models.CharField(default="administrator", max_length=20),
        ),
        migrations.AddField(
            model_name="review",
            name="changes",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="review",
            name="summaries",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="applied",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="submission",
            name="assignee",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="submission",
            name="confidential",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="submission",
            name="eni_number",
            field=models.CharField(blank=True, db_index=True, default="", max_length=20),
        ),
        migrations.AddField(
            model_name="submission",
            name="imo_number",
            field=models.CharField(blank=True, db_index=True, default="", max_length=20),
        ),
        migrations.AddField(
            model_name="submission",
            name="renews",
            field=models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, to="desk.submission"),
        ),
        migrations.CreateModel(
            name="Draft",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("by_authority", models.BooleanField(default=False)),
                ("state", models.CharField(default="open", max_length=20)),
                ("version", models.PositiveIntegerField(default=0)),
                ("last_sent", models.CharField(blank=True, max_length=64)),
                ("updated", models.DateTimeField(default=django.utils.timezone.now)),
                ("form", keelmark.desk.models.JsonText()),
                ("files", models.JSONField(default=dict)),
                ("report", keelmark.desk.models.JsonText(default=dict)),
                ("confidential", models.BooleanField(default=False)),
                ("revision", models.PositiveIntegerField(default=0)),
                (
                    "organisation",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, to="desk.organisation"),
                ),
                (
                    "renews",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="desk.submission"
                    ),
                ),
                (
                    "started_by",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, to=settings.AUTH_USER_MODEL),
                ),
                (
                    "submission",
                    models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, to="desk.submission"),
                ),
            ],
        ),
        migrations.AddField(
            model_name="certificate",
            name="key",
            field=models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, to="desk.signingkey"),
        ),
    ]

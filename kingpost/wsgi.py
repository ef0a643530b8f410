import os

from django.core.wsgi import get_wsgi_application

from kingpost.operations.safety import refuse_if_unsafe

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "kingpost.settings")
application = get_wsgi_application()
refuse_if_unsafe()

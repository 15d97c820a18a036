import os

from django.core.wsgi import get_wsgi_application

from portal.operations.whole_requests import with_whole_requests

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")

application = with_whole_requests(get_wsgi_application())

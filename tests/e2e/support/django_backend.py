"""The five routes on Django REST framework, with its default router.

usage: django_backend.py DATABASE_FILE [paged] [session]
It prints its port. With `session`, sign in at /api/auth/login/ as admin, with the password admin.
"""
import sys

import django
from django.conf import settings

database, *modes = sys.argv[1:]
options = {}
if 'paged' in modes:
    options['DEFAULT_PAGINATION_CLASS'] = 'rest_framework.pagination.PageNumberPagination'
    options['PAGE_SIZE'] = 7
if 'session' in modes:
    options['DEFAULT_PERMISSION_CLASSES'] = ['rest_framework.permissions.IsAuthenticated']

settings.configure(
    ALLOWED_HOSTS=['127.0.0.1'],
    DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': database}},
    INSTALLED_APPS=[f'django.contrib.{name}' for name in ('auth', 'contenttypes', 'sessions')] + ['rest_framework'],
    MIDDLEWARE=[
        'django.contrib.sessions.middleware.SessionMiddleware',
        'django.middleware.common.CommonMiddleware',
        'django.middleware.csrf.CsrfViewMiddleware',
        'django.contrib.auth.middleware.AuthenticationMiddleware',
    ],
    REST_FRAMEWORK=options,
    ROOT_URLCONF=__name__,
    SECRET_KEY='only for tests',
    STATIC_URL='/static/',
    TEMPLATES=[{'BACKEND': 'django.template.backends.django.DjangoTemplates', 'APP_DIRS': True}],
)
django.setup()

from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import include, path
from rest_framework import routers, serializers, viewsets

OPTIONAL = {'null': True, 'blank': True}


class Code(models.Model):
    id = models.AutoField(primary_key=True)
    name = models.TextField()
    discount_code = models.SlugField(unique=True)
    discount_type = models.SlugField()
    discount_amount_type = models.SlugField()
    discount_value = models.DecimalField(max_digits=12, decimal_places=2)
    discount_amount_cap = models.DecimalField(max_digits=12, decimal_places=2, **OPTIONAL)
    discount_number_cap = models.IntegerField()
    single_use_cap = models.IntegerField(default=1)
    duration_type = models.SlugField(**OPTIONAL)
    duration_value = models.IntegerField(**OPTIONAL)
    expiration_date = models.DateField(**OPTIONAL)
    companies = models.JSONField(default=list, blank=True)
    status = models.SlugField(default='Active')
    usage_count = models.IntegerField(default=0)

    class Meta:
        app_label = 'shop'


class CodeSerializer(serializers.ModelSerializer):
    class Meta:
        model = Code
        fields = '__all__'


class CodeViewSet(viewsets.ModelViewSet):
    queryset = Code.objects.order_by('id')
    serializer_class = CodeSerializer


router = routers.DefaultRouter()
router.register('discount-codes', CodeViewSet)
urlpatterns = [path('api/', include(router.urls)), path('api/auth/', include('rest_framework.urls'))]

call_command('migrate', verbosity=0)
with connection.schema_editor() as schema:
    schema.create_model(Code)
User.objects.create_user('admin', password='admin')
terms = {'discount_type': 'onboarding', 'discount_amount_type': 'fixed', 'discount_value': 50, 'discount_number_cap': 9}
Code.objects.bulk_create(Code(name=f'Offer {n}', discount_code=f'OFFER{n}', **terms) for n in range(30))

server = ThreadedWSGIServer(('127.0.0.1', 0), WSGIRequestHandler)
server.set_app(get_wsgi_application())
print(server.server_port, flush=True)
server.serve_forever()

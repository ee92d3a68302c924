from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

from accounts import views

urlpatterns = [
    path("anmelden/", LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("anmelden/<str:secret>/", views.login_link, name="login-link"),
    path("abmelden/", LogoutView.as_view(), name="logout"),
    path("passwort/", views.password, name="password"),
]

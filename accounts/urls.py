from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

from accounts import administration, views

urlpatterns = [
    path("anmelden/", LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("anmelden/<str:secret>/", views.login_link, name="login-link"),
    path("abmelden/", LogoutView.as_view(), name="logout"),
    path("passwort/", views.password, name="password"),
    path("konten/", administration.accounts, name="accounts"),
    path("konten/neu/", administration.account, name="account-new"),
    path("konten/<int:user_id>/", administration.account, name="account"),
    path("konten/<int:user_id>/link/", administration.new_link, name="account-link"),
    path("konten/<int:user_id>/token/", administration.new_token, name="token-new"),
    path("konten/token/<int:token_id>/widerrufen/", administration.revoke_token, name="token-revoke"),
]
